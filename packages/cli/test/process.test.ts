// What only a real process shows: pipes, signals, workers, a small heap and a full disk.
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { setImmediate, setTimeout } from "node:timers/promises";
import { describe, expect, test, vi } from "vitest";
import { inOrder } from "../src/rankings/in-order.js";
import { someBytes } from "./encoded.js";
import { cli, collector, output, scratch, shell, start } from "./run.js";

test.each(["", "--jobs 2"])("list %s ends quietly when its pipe closes", (jobs) => {
  expect(shell(`enumerant list permutations --n 20 --k 12 ${jobs} | head -1`)).toEqual({
    status: 0,
    out: "0 1 2 3 4 5 6 7 8 9 10 11\n",
    err: "",
  });
});

test("a million lines stream through a 32 MB heap, on workers as on one thread", () => {
  const subject = "permutations --n 10 --base 1";
  const script = `
    enumerant list ${subject} --to 1000000 --jobs 2 | sed 's/.*/(&)/' |
      enumerant rank ${subject} --jobs 2 | tee ranks | enumerant unrank ${subject} --jobs 3 | cksum
    enumerant list ${subject} --to 1000000 | cksum
    seq 0 999999 | cmp - ranks`;
  const { status, out, err } = shell(script, scratch().folder, 32);
  const [parallel, single] = out.split("\n");
  expect({ status, err, parallel }).toEqual({ status: 0, err: "", parallel: single });
});

describe("--jobs", () => {
  test("stops at a bad line with its number, after all the results before it", async () => {
    const subject = "unrank permutations --items a,b,c,d,e,f,g,h,i --format json";
    const ranks = `rank\n${Array.from({ length: 60_000 }, (_, i) => i).join("\n")}\n-1\n5\n`;
    const { folder, path } = scratch();
    writeFileSync(path("ranks"), ranks);
    const { status, out, err } = await cli(subject, ranks);
    expect(err).toContain("line 60002");
    expect(shell(`enumerant ${subject} --jobs 2 < ranks`, folder)).toEqual({ status, out, err });
  });

  test("keeps its order under a slow reader, also for items too long for a shared slot", () => {
    const script = `
      for family in "permutations --n 10 --to 1000000" "combinations --n 400001 --k 400000 --to 4"; do
        enumerant list $family --jobs 2 | { sleep 1; cksum; }; enumerant list $family | cksum
      done | uniq -c`;
    expect(shell(script)).toMatchObject({ out: expect.stringMatching(/^( *2 .*\n){2}$/), err: "" });
  });

  test("answers each line as it comes, and fails without waiting for the pipe to end", async () => {
    const { child, ended } = start("unrank permutations --n 2 --jobs 2");
    for (const [rank, item] of ["0 1\n", "1 0\n"].entries()) {
      child.stdin.write(`${rank}\n`);
      expect(String(await once(child.stdout, "data"))).toBe(item);
    }
    child.stdin.write("2\n");
    expect(await ended).toMatchObject({ status: 1 });
  });

  test.each([
    ["throws", 'throw new Error("broken")'],
    ["exits", "process.exit(0)"],
  ])("fails when a worker %s, and drops no line silently", async (_, fault) => {
    const hook = scratch().path("fault.cjs");
    const source = `
      if (!require("node:worker_threads").isMainThread) {
        const { subarray } = Buffer.prototype;
        let calls = 0;
        Buffer.prototype.subarray = function (...args) {
          if (this.length > 100000 && ++calls === 3) ${fault};
          return subarray.apply(this, args);
        };
      }`;
    writeFileSync(hook, source);
    const { child, ended } = start("list permutations --n 12 --jobs 2", ["--require", hook]);
    const printed = Buffer.concat(await child.stdout.toArray()).toString();
    const err = expect.stringMatching(/^error: a worker failed: .*\n$/);
    expect(await ended).toMatchObject({ status: 1, err });
    const lines = printed.split("\n").length - 1;
    expect(printed === (await output(`list permutations --n 12 --to ${lines}`))).toBe(true);
  });

  test("starts no more tasks than its window while the reader is slow", async () => {
    let started = 0;
    const run = async (task) => {
      started++;
      await setTimeout(10 - task);
      return task;
    };
    const seen: unknown[] = [];
    for await (const result of inOrder([0, 1, 2, 3, 4, 5, 6, 7], run, 3)) {
      await setImmediate();
      expect(started).toBeLessThanOrEqual(seen.push(result) + 2);
    }
    expect(seen).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
  });
});

describe("an existing output", () => {
  test.each(["SIGINT", "SIGTERM"] as const)("survives %s", async (signal) => {
    const { folder, path } = scratch();
    writeFileSync(path("out"), "old");
    const { child, ended } = start(`encode rll --d 2 --k 7 --output ${path("out")}`);
    child.stdin.write(someBytes(1000));
    while (readdirSync(folder).length < 2) await setTimeout(10);
    child.kill(signal);
    expect(await ended).toMatchObject({ signal, err: "" });
    expect(readdirSync(folder)).toEqual(["out"]);
    expect(readFileSync(path("out"), "utf8")).toBe("old");
  });

  test("survives a full disk", () => {
    const { folder, path } = scratch();
    writeFileSync(path("data"), someBytes(3000));
    writeFileSync(path("out"), "old");
    expect(shell("ulimit -f 2; enumerant encode rll --d 2 -i data -o out", folder)).toEqual({
      status: 1,
      out: "",
      err: "error: cannot write out: file too large\n",
    });
    expect(readdirSync(folder)).toEqual(["data", "out"]);
    expect(readFileSync(path("out"), "utf8")).toBe("old");
  });
});

test("a write to standard output that is cut short is an error", () => {
  const script = "ulimit -f 1; enumerant count permutations --n 1000 > out";
  const err = "error: cannot write standard output: file too large\n";
  expect(shell(script, scratch().folder)).toMatchObject({ status: 1, err });
});

test.skipIf(!existsSync("/dev/full"))("a device is written in place", () => {
  const err = "error: cannot write /dev/full: no space left on device\n";
  expect(shell("enumerant list permutations --n 3 -o /dev/full")).toMatchObject({ status: 1, err });
});

test("the file behind an open descriptor is added to, not replaced", () => {
  const script = "{ echo 1 >&3; enumerant count subsets --n 1 -o /dev/fd/3; } 3>> log; cat log";
  expect(shell(script, scratch().folder).out).toBe("1\n2\n");
});

test("what is past a limit is refused by name under a 512 MB heap", () => {
  const script = `
    enumerant count permutations --n 1000000000000; echo $?
    enumerant count necklaces --n 1000000 --density 500000; echo $?
    yes 0 | head -15000000 | tr '\\n' ' ' | enumerant rank permutations --n 5; echo \${PIPESTATUS[3]}`;
  const { out, err } = shell(script);
  expect(out).toBe("2\n2\n1\n");
  expect(err).toMatch(/^(error: .* the limit for .*\n){3}$/);
});

test("a long run shows progress on a terminal, unless its results go there", async () => {
  let now = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => (now += 1000));
  const command = "list permutations --n 5";
  const shown = await cli(command, "", { stderr: collector(true) });
  const hidden = await cli(command, "", { stderr: collector(true), stdout: collector(true) });
  const piped = await cli(command);
  clock.mockRestore();
  expect(shown.err).toMatch(/\] \d+% {2}\d+ items/);
  expect([shown.out, hidden.err, piped.err]).toEqual([piped.out, "", ""]);
});
