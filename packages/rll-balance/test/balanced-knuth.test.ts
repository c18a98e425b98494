import { Bits } from "@enumerant/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { candidateSetCount, knuthCode, packetCode, prefixAverages } from "../src/index.js";
import { knuthCandidates, lexPacketCode, variants } from "../src/variants/index.js";
import { bytesOf, expectSound, strings, unbalance, unlessRefused } from "./balanced-support.js";

const listed = variants.find((each) => each.kind === "code" && each.id === "listed");
const evenLength = fc.integer({ min: 1, max: 70 }).map((half) => 2 * half);
// Runs of equal bytes take the running sum far from zero, where whole words are passed over.
const lumpyData = fc
  .array(fc.tuple(fc.oneof(fc.constantFrom(0, 255, 0x55), fc.nat(255)), fc.nat(9)))
  .map((lumps) => Uint8Array.from(lumps.flatMap(([byte, count]) => Array(count).fill(byte))));

test("a word is the balanced prefix of its index or rank, then its balanced form", () => {
  const first = (prefix) => String(knuthCode({ m: 8, prefix }).encode(bytesOf("00111111")));
  expect(first("index").slice(0, 14)).toBe("010101" + "11000011");
  expect(first("rank").slice(0, 12)).toBe("1010" + "11000011");
});

test("the defaults are 1024 bits and the index, and the rank saves two bits", () => {
  expect(knuthCode().rate).toBe(1024 / 1038);
  expect(knuthCode({ prefix: "rank" }).rate).toBe(1024 / 1036);
});

test("the tuned code gives the bits of the listing one, at any alignment", () => {
  const prefixes = fc.constantFrom("index", "rank");
  fc.assert(
    fc.property(evenLength, prefixes, lumpyData, fc.nat(), (m, prefix, data, place) => {
      const code = knuthCode({ m, prefix });
      expect(listed?.kind === "code" && listed.create({ m, prefix }).encode(data)).toEqual(
        code.encode(data),
      );
      expectSound(code, data, 0, Infinity, place);
    }),
  );
});

test("the longest word takes the last index and the highest rank", () => {
  const m = 2_000_000;
  const data = new Uint8Array(m / 8).fill(255, m / 16);
  for (const prefix of ["index", "rank"] as const) {
    const code = knuthCode({ m, prefix });
    expect(Buffer.compare(code.decode(code.encode(data)), data)).toBe(0);
  }
});

test("packets have their candidates in the order of the index", () => {
  const sent = ["0000", "0100", "1111", "0110"].map((word) =>
    String(packetCode({ m: 4 }).encode(Bits.from(word))),
  );
  expect(sent).toEqual(["11100", "01100", "10011", "0110"]);
});

test.each([
  [packetCode, "fixed"],
  [packetCode, "variable"],
  [lexPacketCode, "fixed"],
  [lexPacketCode, "variable"],
] as const)("%o with a %s prefix decodes its own packets and no others", (factory, prefix) => {
  for (const m of [2, 4, 6, 8]) {
    const code = factory({ m, prefix });
    const sent = new Map(strings(m).map((word) => [String(code.encode(Bits.from(word))), word]));
    expect(sent.size).toBe(2 ** m);
    const packets = [-1, 0, 1, 2, 3].flatMap((extra) => strings(m + extra));
    const decoded = packets.map((each) =>
      unlessRefused(() => String(code.decode(Bits.from(each)))),
    );
    expect(decoded).toEqual(packets.map((each) => sent.get(each)));
  }
});

test("a variable prefix is the word's rank, in just enough bits", () => {
  fc.assert(
    fc.property(evenLength, lumpyData, (m, data) => {
      const word = new Bits(data).toString().padEnd(m, "0").slice(0, m);
      fc.pre(unbalance(word) !== 0);
      const code = packetCode({ m, prefix: "variable" });
      const packet = String(code.encode(Bits.from(word)));
      const set = knuthCandidates(Bits.from(packet.slice(-m)))
        .map(String)
        .filter(unbalance);
      const width = (set.length - 1).toString(2).length;
      expect(packet.slice(0, -m)).toBe(set.indexOf(word).toString(2).padStart(width, "0"));
      expect(String(code.decode(Bits.from(packet)))).toBe(word);
    }),
  );
});

test("set counts stay exact where doubles fail", () => {
  expect(candidateSetCount(2, 1024)).toBe(2n ** 513n - 4n);
  expect(candidateSetCount(511, 1024)).toBe(1024n * 1020n);
  expect([0, 513].map((size) => candidateSetCount(size, 1024))).toEqual([0n, 0n]);
  expect(prefixAverages(2)).toEqual({ H: 0, H0: 1, H1: 1, H2: 0, balancedH: 0, balancedH1: 2 });
});

test("bad parameters are refused by name", () => {
  for (const factory of [knuthCode, packetCode, lexPacketCode]) {
    expect(() => factory({ m: 7 })).toThrow(/^m: expected an even number/);
    expect(() => factory({ m: 0 })).toThrow(RangeError);
    expect(() => factory({ m: 2 ** 40 })).toThrow(/the limit for/);
    expect(() => factory({ prefix: "short" } as never)).toThrow(/^prefix:/);
    expect(() => factory({ n: 8 } as never)).toThrow(TypeError);
  }
  expect(() => packetCode({ m: 4 }).encode(Bits.from("010"))).toThrow(/^word: expected 4 bits/);
  expect(() => packetCode({ m: 4 }).decode("0101" as never)).toThrow(TypeError);
  expect(() => knuthCandidates(Bits.from("0111"))).toThrow(/a balanced word/);
  expect(() => prefixAverages(2 ** 20)).toThrow(/the limit for/);
  expect(() => candidateSetCount(-1, 4)).toThrow(RangeError);
});
