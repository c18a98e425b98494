import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { families } from "../src/catalog.js";
import { asArguments } from "../src/flags/help.js";
import { fuzzing, mutate, mutations, OUR_ERROR } from "./mutations.js";
import { cli, output } from "./run.js";

const MARKS = [...Array.from(" \t,;\"'#[](){}=-._019enx\\\n\r\0\x1b\u00a0\u0301\ufeff"), "null"];
const formats = fc.constantFrom("text", "json", "csv");
const edits = mutations(fc.constantFrom(...MARKS).map((mark) => Buffer.from(mark)));

describe.each([...families])("%s", (name, [variant]) => {
  const subject = asArguments(name, variant.example);
  const ranking = variant.create(variant.example);
  const ranks = fc.nat(Number(ranking.size) - 1);

  test("a changed item is refused, or ranked as the digits that it still shows", async () => {
    const property = fc.asyncProperty(ranks, formats, edits, async (rank, format, changes) => {
      const line = await output(`unrank ${subject} --format ${format} ${rank}`);
      const changed = mutate(Buffer.from(line), changes);
      const { status, out, err } = await cli(`rank ${subject}`, changed);
      if (status !== 0) expect([status, err]).toEqual([1, expect.stringMatching(OUR_ERROR)]);
      // Zeros can be leading ones or a fraction, but no other digit may come or go.
      if (status !== 0 || err !== "" || /[#x\0]/.test(changed.toString())) return;
      const digits = (text) => text.match(/[1-9]/g)?.sort().join("") ?? "";
      const items = out.match(/\d+/g)?.map((each) => ranking.unrank(BigInt(each))) ?? [];
      if (!changed.includes(":")) expect(digits(items.join())).toBe(digits(changed.toString()));
    });
    await fc.assert(property, fuzzing);
  });
});

test("a changed rank is refused, or read as the digits that it still shows", async () => {
  const subject = "tuples --radices 4294967296,4294967296";
  const ranks = fc.bigInt(0n, 2n ** 64n - 1n);
  const property = fc.asyncProperty(ranks, edits, async (rank, changes) => {
    const changed = mutate(Buffer.from(`${rank}\n`), changes).toString("latin1");
    const { status, out, err } = await cli(`unrank ${subject}`, Buffer.from(changed, "latin1"));
    if (status !== 0) expect([status, err]).toEqual([1, expect.stringMatching(OUR_ERROR)]);
    if (status !== 0 || err !== "" || /[#x\0]/i.test(changed)) return;
    const shown = changed.replace(/\.00?(?!\d)/g, "").replace(/[^\d\r\n]/g, "");
    const read = await output(`rank ${subject}`, out);
    expect(read.match(/\d+/g)?.map(BigInt)).toEqual(shown.match(/\d+/g)?.map(BigInt));
  });
  await fc.assert(property, { numRuns: 5 * fuzzing.numRuns });
});

test("any labels are printed so that they read back, in every format", async () => {
  const unit = fc.oneof(fc.constantFrom(...MARKS, "a", "A"), fc.string({ unit: "grapheme" }));
  const label = fc.string({ unit, minLength: 1, maxLength: 3 }).map((text) => text.trim());
  const labels = fc.uniqueArray(label.filter(Boolean), {
    minLength: 1,
    maxLength: 3,
    selector: (text) => text.normalize(),
  });
  const property = fc.asyncProperty(labels, formats, async (values, format) => {
    const items = values.map((value) => `"${value.replaceAll('"', '""')}"`).join(",");
    const subject = (command) => [`${command} subsets --format ${format}`, `--items=${items}`];
    const listed = await output(subject("list"));
    expect(listed).not.toMatch(/(?!\n)\p{Cc}/u);
    if (format === "json")
      expect(
        listed
          .trim()
          .split("\n")
          .flatMap((row) => JSON.parse(row)),
      ).toEqual(expect.arrayContaining(values));
    const { out, err } = await cli(subject("rank"), listed);
    expect(err).toBe("");
    expect(out.match(/\d+/g)?.map(Number)).toEqual([...Array(2 ** values.length).keys()]);
  });
  await fc.assert(property, { numRuns: 5 * fuzzing.numRuns });
});
