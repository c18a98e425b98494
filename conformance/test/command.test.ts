import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";

const main = fileURLToPath(new URL("../dist/command/main.js", import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), "enumerant-conformance-"));
afterAll(() => rmSync(cwd, { recursive: true }));

function conformance(line, nodeFlags = []) {
  const args = [...nodeFlags, main, ...line.split(" ")];
  return spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
}

/** A lone file with no packages beside it. */
function writeVariant(file, rank) {
  writeFileSync(
    join(cwd, file),
    `import { withAlgorithm } from "@enumerant/core/kit";
    import { permutations } from "@enumerant/perm";
    export default {
      id: "mine",
      family: "permutations",
      order: "serial",
      create({ n }) {
        const standard = permutations(n, { order: "serial" });
        return withAlgorithm(standard, { rank: (item) => ${rank} });
      },
    };`,
  );
}

test("--json gives each case and variant its result", () => {
  const { status, stdout } = conformance("--json --only hu-position");
  expect(status).toBe(0);
  const paper = "hu-position";
  const variant = "permutations/myrvold-ruskey/position";
  expect(JSON.parse(stdout)).toEqual(
    expect.arrayContaining([
      { paper, id: "table-a2", status: "holds", variant, result: "pass" },
      expect.objectContaining({ paper, id: "figure-1", status: "lost", result: "not-replayable" }),
    ]),
  );
});

test("--module passes a sound variant, and exits 1 on a broken one", () => {
  writeVariant("sound.mjs", "standard.rank(item)");
  const sound = conformance("--module ./sound.mjs");
  expect([sound.status, sound.stderr]).toEqual([0, ""]);
  expect(sound.stdout).toMatch(/^laws .*\nmelo-serial /m);

  writeVariant("broken.mjs", "standard.rank(item) & ~64n");
  const broken = conformance("--module ./broken.mjs");
  expect(broken.status).toBe(1);
  expect(broken.stderr).toContain("FAIL laws brute-force on permutations/serial/mine");

  const crossed = conformance(
    "cross-check permutations --n 5 --order serial --module ./broken.mjs",
  );
  expect(crossed.status).toBe(1);
  expect(crossed.stdout).toContain("smallest disagreement: mine at rank 64");
});

test("cross-check times every variant that takes the size", () => {
  const { status, stdout } = conformance("cross-check permutations --n 25 --order lex --ranks 30");
  expect(status).toBe(0);
  expect(stdout).toMatch(/^bonet-tree +[\d.]+ .s +[\d.]+ .s +agrees$/m);
  expect(stdout).toMatch(/^variant .*\ndefault /m);
  expect(stdout).toContain("not for this size: korf-schultze");
});

test("the laws hold where WebAssembly is barred", () => {
  const { status, stdout } = conformance("--laws --only call-forms", ["--no-expose-wasm"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^laws +1 +[1-9]\d+ +0 /m);
});

test.each([
  ["--module missing.js", "cannot load missing.js"],
  ["--only nothing-like-this", "matches no check"],
  ["cross-check permutations --n 1e3", "Expected a whole number"],
  ["cross-check permutations --n 5 --order gray", "order: expected one of lex"],
])("%s is bad usage", (line, message) => {
  expect(conformance(line)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
