import { seededSource } from "@enumerant/core";
import { permutations } from "@enumerant/perm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { families, variants } from "../src/catalog.js";
import { asArguments } from "../src/flags/help.js";
import { cli, output } from "./run.js";

const lines = (items) => items.map((item) => `${[item].flat().join(" ")}\n`).join("");

describe("every variant", () => {
  const runnable = variants.filter(
    (variant) => variant.kind === "ranking" && variant.supports(variant.example),
  );
  test("lists, counts, ranks and unranks its example as the library does", async () => {
    for (const variant of runnable) {
      if (variant.kind !== "ranking") continue;
      const { family, example, order, id } = variant;
      const subject = `${asArguments(family, example)} --order ${order} --variant ${id}`;
      const items = [...variant.create(example)];
      const listed = lines(items.map((item) => (item.length > 0 ? item : "[]")));
      const ranks = lines([...items.keys()]);
      expect(await output(`count ${subject}`)).toBe(`${items.length}\n`);
      expect(await output(`list ${subject}`)).toBe(listed);
      expect(await output(`rank ${subject}`, listed)).toBe(ranks);
      expect(await output(`unrank ${subject}`, ranks)).toBe(listed);
    }
  });

  test("has a row in the catalogue", async () => {
    const rows = (await output("variants --format json")).trim().split("\n");
    expect(rows.map((row) => JSON.parse(row).variant)).toEqual(variants.map(({ id }) => id));
  });
});

test("every family's help gives its own parameters", async () => {
  for (const [name, [{ parameters }]] of families) {
    const help = await output(`list ${name} --help`);
    for (const { summary } of parameters) expect(help).toContain(summary);
  }
});

test.each([
  ["unrank permutations --n 10 999999", "2 7 8 3 9 1 5 4 6 0\n"],
  ["unrank -n 3 permutations 0 5 --base 1", "1 2 3\n3 2 1\n"],
  ["rank permutations --n 3 2 0 1", "4\n"],
  ["rank permutations --n 3 012 210 102", "0\n5\n2\n"],
  ["count permutations --n 1e9 --k 2", "999999999000000000\n"],
  ["count permutations --n 25 --format json", '"15511210043330985984000000"\n'],
  ["unrank tuples --radices 24,60,60 45296 --format json", "[12,34,56]\n"],
  ["unrank tuples --radices 4294967296 4294967295 --base 1", "4294967296\n"],
  ["list tuples --items S,M --items red,blue --from 1 --to 3 --format csv", "S,blue\nM,red\n"],
  ["rank subsets --n 20 --order colex 12 []", "4096\n0\n"],
  ["rank subsets --n 5 --order colex 12", "6\n"],
  ["count arrangements --items M,I,S,S,I,S,S,I,P,P,I", "34650\n"],
  ["list arrangements --items b,a,b", "b b a\nb a b\na b b\n"],
  ["list derangements --items Ana,Bo,Cy", "Bo Cy Ana\nCy Ana Bo\n"],
  ["list permutations --n 0", "[]\n"],
  ["list permutations --n 2 --k 3", ""],
])("%s", async (command, printed) => {
  expect(await cli(command)).toMatchObject({ status: 0, out: printed, err: "" });
});

test("a variant implies its order", async () => {
  const expected = lines([...permutations(4, { order: "serial" })]);
  expect(await output("list permutations --n 4 --variant melo-lima")).toBe(expected);
});

test("ranks are exact on both sides of 10^15 and 2^53", async () => {
  for (const n of [18, 19]) {
    const ranks = [10n ** 15n - 1n, 10n ** 15n, permutations(n).size - 1n];
    const items = lines(ranks.map((rank) => permutations(n).unrank(rank)));
    expect(await output(`unrank permutations --n ${n}`, lines([0, ...ranks]))).toContain(items);
    expect(await output(`rank permutations --n ${n}`, items + items)).toBe(lines(ranks).repeat(2));
  }
});

test("a seed draws the library's sample", async () => {
  const expected = lines(permutations(30).sample(5, seededSource(7)));
  expect(await output("sample permutations --n 30 --count 5 --seed 7")).toBe(expected);
});

describe("--shard", () => {
  test("tiles any range, also with more shards than items", async () => {
    const bound = fc.nat(24);
    const property = fc.asyncProperty(bound, bound, fc.nat(29), async (a, b, more) => {
      const range = `list permutations --n 4 --from ${Math.min(a, b)} --to ${Math.max(a, b)}`;
      let joined = "";
      for (let i = 0; i <= more; i++)
        joined += await output(`${range} --shard ${i + 1}/${more + 1}`);
      expect(joined).toBe(await output(range));
    });
    await fc.assert(property, { numRuns: 12, examples: [[0, 24, 29]] });
  });

  test("cuts a size above 2^53 where the library does", async () => {
    const ranking = permutations(20);
    const count = Number.MAX_SAFE_INTEGER;
    for (const index of [0, 1, 2 ** 52, count - 1]) {
      const expected = lines([...ranking.range(...ranking.shard(index, count))]);
      expect(await output(`list permutations --n 20 --shard ${index + 1}/${count}`)).toBe(expected);
    }
  });
});

test.each([
  ["cuont permutations", "Did you mean count?"],
  ["count", "missing family: expected one of permutations"],
  ["count permutatons --n 3", "did you mean permutations?"],
  ["count perm --n 3", "did you mean permutations?"],
  ["count permutations", "permutations needs --n"],
  ["count permutations --n 3 --order lexx", "did you mean lex?"],
  ["count permutations --n 3 --ordr lex", "Did you mean --order?"],
  ["count tuples --radixes 2,3", "Did you mean --radices?"],
  ["count permutations --n 3 --variant bonet-tre", "did you mean bonet-tree?"],
  ["count permutations --n 3 --variant melo-lima --order lex", "needs --order serial"],
  ["count permutations --n 3 --k 2 --order serial", "--order serial: expected no k"],
  ["count permutations --n 3 --radices 2", "--radices does not apply to permutations"],
  ["count permutations --n 3 --format jsno", "did you mean json?"],
  ["count permutations --n 2.5", '--n: expected a whole number, got "2.5"'],
  ["count permutations --n -1", "cannot be negative"],
  ["count permutations --n 1000000000000", "the limit for permutations"],
  ["count tuples --radices 2,,3", "numbers split by commas"],
  ["count permutations --items a,b,a", 'got "a" twice; for repeats use arrangements'],
  ["count necklaces --items a,b", "--items does not apply to necklaces"],
  ["count permutations --items a,,b", "no empty label"],
  ["count permutations --items a,b --n 3", "--n disagrees with the labels"],
  ["count permutations --items a --items b", "takes one --items"],
  ["count permutations --items a,b --base 1", "does not apply with labels"],
  ["list permutations --n 3 --base 2", "--base: expected an integer from 0 to 1"],
  ["list permutations --n 3 --to 7", "--to: expected at most 6"],
  ["list permutations --n 3 --from 4 --to 3", "--from: expected"],
  ["list permutations --n 3 --shard 0/2", "i from 1 to N"],
  ["list permutations --n 3 --shard 3/2", "i from 1 to N"],
  ["list permutations --n 3 --jobs 0", "--jobs: expected"],
  ["sample permutations --n 3 --count 7", "at most 6, the number of items"],
  ["sample permutations --n 1000 --count 1000000", "the limit for one sample"],
  ["unrank permutations --n 3 0 --input ranks.txt", "not both"],
])("%s is bad usage", async (command, cause) => {
  const refusal = { status: 2, out: "", err: expect.stringContaining(cause) };
  expect(await cli(command)).toMatchObject(refusal);
});
