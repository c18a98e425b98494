import { Bits } from "@enumerant/core";
import { rllCode } from "@enumerant/rll-balance";
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync } from "node:fs";
import { symlinkSync, writeFileSync } from "node:fs";
import { crc32 } from "node:zlib";
import { describe, expect, test } from "vitest";
import { encode, examples, flipped, header, sealed, someBytes } from "./encoded.js";
import { cli, collector, output, scratch } from "./run.js";

const RLL = "rll --d 2 --k 15 --n 466 --construction 3 --precision 11";
const PROTECTED = "protected-rll --d 2 --k 7";
const data = someBytes(100);
const cut = (bytes, size) =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) =>
    bytes.subarray(i * size, (i + 1) * size),
  );

describe.each(examples)("$name", ({ typed, variant }) => {
  test("goes through a file and back, in chunks of any size", async () => {
    for (const length of [0, 1, 1500]) {
      const bytes = someBytes(length);
      const file = await encode(typed, cut(bytes, 700));
      expect(await cli("decode", cut(file, 23))).toMatchObject({ status: 0, bytes, err: "" });
    }
  });

  test("writes the library's bits with --raw, and reads them wrapped", async () => {
    const bits = variant.create(variant.example).encode(data).toString();
    expect(await output(`encode ${typed} --raw`, data)).toBe(`${bits}\n`);
    const wrapped = `\ufeff${bits.replace(/.{64}/g, "$&\r\n")}`;
    expect((await cli(`decode --raw ${typed}`, wrapped)).bytes).toEqual(data);
  });

  test("is inspected as a count of its bits would have it", async () => {
    const bits = variant.create(variant.example).encode(data).toString();
    const constraint = variant.constraint(variant.example);
    let level = 0;
    const levels = constraint.levels ? bits : bits.replace(/./g, (bit) => `${(level ^= +bit)}`);
    const runs = levels.match(/0+|1+/g) ?? [];
    const whole = runs.slice(!constraint.levels && bits.startsWith("1") ? 0 : 1, -1);
    const runLengths = {};
    for (const { length } of whole) runLengths[length] = (runLengths[length] ?? 0) + 1;
    const runningSum = { lowest: 0, highest: 0, last: 0 };
    for (const each of levels) {
      runningSum.last += each === "1" ? 1 : -1;
      runningSum.lowest = Math.min(runningSum.lowest, runningSum.last);
      runningSum.highest = Math.max(runningSum.highest, runningSum.last);
    }
    const report = JSON.parse(await output("inspect --format json", await encode(typed, data)));
    expect(report).toMatchObject({ dataBytes: 100, channelBits: bits.length, runningSum });
    expect(report.runLengths).toEqual(runLengths);
    expect(report.shareOfCapacity).toBeLessThanOrEqual(1);
  });
});

test("a file is laid out as documented", async () => {
  const bits = rllCode({ d: 2, k: 15, n: 466, construction: 3, precision: 11 }).encode(data);
  const hex = (value, bytes) => Buffer.from(value.toString(16).padStart(2 * bytes, "0"), "hex");
  expect(await encode(RLL, data)).toEqual(
    Buffer.concat([
      header("rll d=2 k=15 n=466 construction=3 precision=11"),
      bits.bytes,
      sealed(hex(bits.length, 8), hex(100, 8), hex(crc32(data), 4)),
    ]),
  );
});

describe("a bad file", () => {
  test.each([
    ["", "it is empty"],
    ["0100100", "add --raw"],
    ["GIF89a", "not an Enumerant file"],
    [header("rll d=2", 2), "format version 2 is later"],
    [header("dissection n=1099511627776 w=3"), "header: n: expected at most"],
    [header("rll d=2 k=7 n=1099511627776"), "header: n: expected"],
    [header("rot13"), 'header: unknown code "rot13"'],
    [header("rll k=7"), "header: rll needs d"],
    [header("rll d=2 d=3"), "each of its own parameters once"],
    [header("rll d=2"), "truncated"],
  ])("%#: is refused with its cause", async (file, cause) => {
    for (const command of ["decode", "inspect"]) {
      const refusal = { status: 1, out: "", err: expect.stringContaining(cause) };
      expect(await cli(command, file)).toMatchObject(refusal);
    }
  });

  test("is caught wherever it is cut, and whichever byte is changed", async () => {
    const file = await encode(RLL, data.subarray(0, 10));
    for (let i = 1; i < file.length; i++) {
      const truncated = { status: 1, err: expect.stringMatching(/^error: truncated/) };
      expect(await cli("decode", file.subarray(0, i))).toMatchObject(truncated);
      expect((await cli("decode", flipped(file, 8 * i + 7))).err).toMatch(/^error: /);
    }
  });

  test("with valid words of other data fails the checksum", async () => {
    const [file, other] = [await encode(RLL, data), await encode(RLL, flipped(data, 5))];
    const spliced = Buffer.concat([other.subarray(0, -24), file.subarray(-24)]);
    expect((await cli("decode", spliced)).err).toContain("fails its length and checksum");
  });

  test("on disk is found to be truncated before anything is written", async () => {
    const path = scratch().path("cut.enu");
    writeFileSync(path, (await encode(RLL, someBytes(300_000))).subarray(0, -1));
    expect(await cli(`decode ${path}`)).toMatchObject({ status: 1, out: "" });
  });
});

describe("a protected file", () => {
  test("survives a flipped bit in any part, and says so", async () => {
    const bytes = data.subarray(0, 40);
    const file = await encode(PROTECTED, bytes);
    const err = expect.stringMatching(/^note: repaired /);
    for (let i = 0; i < file.length; i += 3) {
      const damaged = flipped(file, 8 * i + (i % 8));
      expect(await cli("decode", damaged), `byte ${i}`).toMatchObject({ status: 0, bytes, err });
    }
  });

  test("survives bursts across two copies of its header and of its trailer", async () => {
    const file = await encode(PROTECTED, data);
    const join = 11 + file[6];
    file.fill(0xff, join - 3, join + 8).fill(0xff, file.length - 55, file.length - 40);
    const err = "note: repaired the header\nnote: repaired the trailer\n";
    expect(await cli("decode", file)).toMatchObject({ status: 0, bytes: data, err });
  });

  test("is refused when the damage is beyond its power", async () => {
    const file = await encode(PROTECTED, data);
    const damaged = file.fill(0x55, file.length - 150, file.length - 100);
    expect(await cli("decode", damaged)).toMatchObject({ status: 1 });
  });
});

describe("--output", () => {
  test("is left alone by a failed run, with no draft behind", async () => {
    const { folder, path } = scratch();
    writeFileSync(path("out"), "old");
    const damaged = flipped(await encode(RLL, data), 1000);
    expect((await cli(`decode -o ${path("out")}`, damaged)).status).toBe(1);
    expect((await cli(`unrank permutations --n 3 -o ${path("out")}`, "0\n9\n")).status).toBe(1);
    expect(readFileSync(path("out"), "utf8")).toBe("old");
    expect(readdirSync(folder)).toEqual(["out"]);
  });

  test("may be the input, and keeps its mode and its link", async () => {
    const { path } = scratch();
    writeFileSync(path("file"), data);
    chmodSync(path("file"), 0o660);
    symlinkSync(path("file"), path("link"));
    const inPlace = `-i ${path("link")} -o ${path("link")}`;
    await output(`encode ${RLL} --raw ${inPlace}`);
    expect(Bits.from(readFileSync(path("file"), "utf8").trim()).length).toBe(4 * 466);
    await output(`decode ${RLL} --raw ${inPlace}`);
    await output(`encode ${RLL} ${inPlace}`);
    await output(`decode ${inPlace}`);
    expect(readFileSync(path("file"))).toEqual(data);
    expect(statSync(path("file")).mode & 0o777).toBe(0o660);
    expect(lstatSync(path("link")).isSymbolicLink()).toBe(true);
  });
});

test("a binary file is not written to a terminal", async () => {
  const { status, out } = await cli(`encode ${RLL}`, data, { stdout: collector(true) });
  expect({ status, out }).toEqual({ status: 2, out: "" });
});

test("raw text holds only bits", async () => {
  const err = 'error: line 2: expected only 0 and 1, got "2"\n';
  expect(await cli(`decode --raw ${RLL}`, "01\n02")).toMatchObject({ status: 1, err });
});

test.each(["", "--balanced"])("design %s gives commands that keep its promises", async (flag) => {
  const rows = (await output(`design --d 2 --k 7 --format json ${flag}`)).trim().split("\n");
  let best = Infinity;
  for (const { command, rate, shareOfCapacity, balanced } of rows.map((row) => JSON.parse(row))) {
    const file = await encode(command.replace("enumerant encode", ""), someBytes(1000));
    const report = JSON.parse(await output("inspect --format json", file));
    expect(report.rate).toBe(rate);
    expect(rate / shareOfCapacity).toBeCloseTo(0.5174, 4);
    expect(["3", "4", "5", "6", "7", "8"]).toEqual(
      expect.arrayContaining(Object.keys(report.runLengths)),
    );
    if (flag) expect([balanced, report.runningSum.last]).toEqual([true, 0]);
    expect(rate).toBeLessThanOrEqual(best);
    best = rate;
  }
});

test.each([
  ["encode", "missing code"],
  ["encode rl --d 2", "did you mean rll?"],
  ["encode rll --d 7 --k 2", "--k: expected"],
  ["encode rll --d 2 --w 3", "--w does not apply to rll"],
  ["decode rll --d 2", "only with --raw"],
  ["decode --raw", "missing code"],
  ["decode a.enu --input b.enu", "not both"],
  ["design --d 7 --k 2", "k: expected"],
])("%s is bad usage", async (command, cause) => {
  const refusal = { status: 2, out: "", err: expect.stringContaining(cause) };
  expect(await cli(command)).toMatchObject(refusal);
});
