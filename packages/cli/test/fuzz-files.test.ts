import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { encode, examples, header } from "./encoded.js";
import { fuzzing, mutate, mutations, OUR_ERROR } from "./mutations.js";
import { cli, output } from "./run.js";

const someData = fc.uint8Array({ maxLength: 80, size: "max" }).map((bytes) => Buffer.from(bytes));
const someEdits = mutations(fc.uint8Array({ minLength: 1, maxLength: 6 }));

describe.each(examples)("$name", ({ name, typed, variant }) => {
  test("a changed file gives its own data or one of our errors", async () => {
    const property = fc.asyncProperty(someData, someEdits, async (data, edits) => {
      const { status, bytes, err } = await cli("decode", mutate(await encode(typed, data), edits));
      if (status === 0) expect(bytes).toEqual(data);
      else expect({ status, err }).toEqual({ status: 1, err: expect.stringMatching(OUR_ERROR) });
    });
    await fc.assert(property, fuzzing);
  });

  test("changed bits decode only if they are what the encoder writes, or are repaired", async () => {
    const edits = mutations(fc.stringMatching(/^[01]{1,8}$/).map((bits) => Buffer.from(bits)));
    const property = fc.asyncProperty(someData, edits, async (data, changes) => {
      const changed = mutate((await encode(`${typed} --raw`, data)).subarray(0, -1), changes);
      const bits = changed.toString("latin1").replace(/[^01]/g, "1");
      const { status, bytes, err } = await cli(`decode ${typed} --raw`, bits);
      if (status !== 0) expect(err).toMatch(OUR_ERROR);
      else if (variant.corrects && err !== "") expect(err).toMatch(/^note: repaired/);
      else expect(await output(`encode ${typed} --raw`, bytes)).toBe(`${bits}\n`);
    });
    await fc.assert(property, fuzzing);
  });

  test("a sealed header with other parameters never gives other data", async () => {
    const data = Buffer.from("fuzz");
    const file = await encode(typed, data);
    const rest = file.subarray(file[5] * (11 + file[6]), file.length - 24 * (file[5] - 1));
    const value = fc.oneof(
      fc.nat(20).map(String),
      fc.nat(300).map(String),
      fc.constantFrom("", "-1", "1.5", "NaN", "Infinity", "1e400", "1,2", String(2 ** 40)),
      fc.constantFrom("0", ...variant.parameters.flatMap(({ type }) => type)),
    );
    const names = fc.constantFrom("__proto__", ...variant.parameters.map((each) => each.name));
    const changes = fc.array(fc.tuple(names, fc.option(value, { nil: undefined })), {
      maxLength: 3,
    });
    const property = fc.asyncProperty(changes, async (pairs) => {
      const values = new Map([...Object.entries(variant.resolve(variant.example)), ...pairs]);
      const words = [...values].flatMap(([key, each]) =>
        each === undefined ? [] : `${key}=${each}`,
      );
      const changed = Buffer.concat([header([name, ...words].join(" ")), rest]);
      const { status, bytes, err } = await cli("decode", changed);
      if (status === 0) expect(bytes).toEqual(data);
      else expect({ status, err }).toEqual({ status: 1, err: expect.stringMatching(OUR_ERROR) });
    });
    await fc.assert(property, fuzzing);
  });
});
