import { seededSource } from "@enumerant/core";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { cards, load, save, shuffle } from "../src/deck.js";
import { send } from "../src/noisy-channel.js";
import { buildDatabase, estimate } from "../src/pattern-database.js";
import { featureSets, trials } from "../src/sample.js";

test("the pattern database never overestimates the 8-puzzle", () => {
  const database = buildDatabase();
  expect([database.length, database.includes(255)]).toEqual([15120, false]);

  const solved = new Map([["012345678", 0]]);
  for (const [board, moves] of solved) {
    const blank = board.indexOf("0");
    for (const [square, tile] of Array.from(board).entries()) {
      const rows = Math.abs(Math.floor(square / 3) - Math.floor(blank / 3));
      if (rows + Math.abs((square % 3) - (blank % 3)) !== 1) continue;
      const next = board.replace("0", "_").replace(tile, "0").replace("_", tile);
      if (!solved.has(next)) solved.set(next, moves + 1);
    }
  }
  const slack = [...solved].map(
    ([board, moves]) => moves - estimate(database, Array.from(board, Number)),
  );
  expect([solved.size, slack.some((gap) => gap < 0)]).toEqual([181440, false]);
  expect(estimate(database, [1, 2, 0, 3, 4, 5, 6, 7, 8])).toBe(2);
});

test("a shuffled deck is stored in 29 bytes", () => {
  const deck = shuffle();
  expect(deck.toSorted()).toEqual(cards.toSorted());
  expect(save(deck).length).toBe(29);
  expect(load(save(deck))).toEqual(deck);
});

test("a seed repeats its sample of a space above 2^64", () => {
  expect(featureSets.size).toBeGreaterThan(2n ** 64n);
  expect(trials(50, 7)).toEqual(trials(50, 7));
  expect(new Set([...trials(50, 7), ...trials(50, 8)].map(String)).size).toBe(100);
});

test("a file crosses a noisy channel whole, and too much noise is an error", async () => {
  const folder = mkdtempSync(join(tmpdir(), "enumerant-example-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [sent, received] = ["sent", "received"].map((name) => join(folder, name));
  const random = seededSource(3);
  writeFileSync(
    sent,
    new Uint8Array(5000).map(() => 256 * random()),
  );
  expect(await send(sent, received, 0.0005)).toBeGreaterThan(10);
  expect(readFileSync(received)).toEqual(readFileSync(sent));
  await expect(send(sent, received, 0.05)).rejects.toMatchObject({ name: "DecodeError" });
});

test("the shortest tour of cities on a circle goes round it", () => {
  const corners = [3, 7, 1, 9, 4, 6, 2, 8, 5, 0];
  const distances = corners.map((a) =>
    corners.map((b) => 2 * Math.sin((Math.PI * Math.abs(a - b)) / 10)),
  );
  // Workers load compiled files, so this one runs in a process of its own.
  const program = `import("./dist/shortest-tour.js")
    .then(({ shortestTour }) => shortestTour(${JSON.stringify(distances)}))
    .then((tour) => console.log(JSON.stringify(tour)))`;
  const printed = execFileSync(process.execPath, ["--eval", program], { encoding: "utf8" });
  const { length, stops } = JSON.parse(printed);
  expect(length).toBeCloseTo(20 * Math.sin(Math.PI / 10), 12);
  expect(["123456789", "987654321"]).toContain(stops.map((stop) => corners[stop]).join(""));
});
