import type { Code } from "@enumerant/core";
import { interfixCode, knuthCode, rllCode, runBalancedCode } from "@enumerant/rll-balance";
import { race, type Benchmark } from "../benchmark.js";
import { directions, onBytes, raceTasks, streamGrowth } from "../code-tasks.js";
import { randomBytes } from "../inputs.js";

const M = 1024;
const PREFIX_BITS = 14;

const bitAt = (bytes: Uint8Array, place: number): number => (bytes[place >> 3] >> (~place & 7)) & 1;

function putBit(bytes: Uint8Array, place: number, bit: number): void {
  bytes[place >> 3] |= bit << (~place & 7);
}

/** Knuth's method a bit at a time, on packed bytes, with its prefixes in tables. */
function bitLoop(): Record<"encode" | "decode", (bytes: Uint8Array) => Uint8Array> {
  const prefixes = Array.from({ length: 1 << PREFIX_BITS }, (_, word) => word).filter(
    (word) => word.toString(2).replaceAll("0", "").length === PREFIX_BITS / 2,
  );
  const indices = new Int32Array(1 << PREFIX_BITS);
  prefixes.slice(0, M).forEach((word, i) => (indices[word] = i + 1));
  return {
    encode(data) {
      const words = Math.floor((8 * data.length) / M) + 1;
      const padded = new Uint8Array((words * M) / 8);
      padded.set(data);
      padded[data.length] = 0x80;
      const channel = new Uint8Array(Math.ceil((words * (M + PREFIX_BITS)) / 8));
      for (let from = 0, to = 0; from < words * M; from += M) {
        let ones = 0;
        for (let i = 0; i < M; i++) ones += bitAt(padded, from + i);
        let index = 0;
        do ones += 1 - 2 * bitAt(padded, from + index++);
        while (ones !== M / 2);
        for (let i = PREFIX_BITS - 1; i >= 0; i--)
          putBit(channel, to++, (prefixes[index - 1] >> i) & 1);
        for (let i = 0; i < M; i++)
          putBit(channel, to++, bitAt(padded, from + i) ^ (i < index ? 1 : 0));
      }
      return channel;
    },
    // Like ours, it refuses a word that is unbalanced, or whose index is not the first that balances.
    decode(channel) {
      const words = Math.floor((8 * channel.length) / (M + PREFIX_BITS));
      const data = new Uint8Array((words * M) / 8);
      for (let from = 0, to = 0; to < words * M; from += M, to += M) {
        let prefix = 0;
        for (let i = 0; i < PREFIX_BITS; i++) prefix = 2 * prefix + bitAt(channel, from++);
        const index = indices[prefix];
        let ones = 0;
        for (let i = 0; i < M; i++) {
          const bit = bitAt(channel, from + i);
          ones += bit;
          putBit(data, to + i, bit ^ (i < index ? 1 : 0));
        }
        let sum = 0;
        let first = index - 1;
        while (first > 0 && (sum += 2 * bitAt(channel, from + first) - 1) !== 0) first--;
        if (ones !== M / 2 || first !== 0) throw new Error("a bad word");
      }
      return data.subarray(0, data.lastIndexOf(0x80));
    },
  };
}

const knuth = directions.map((direction) =>
  race(`${direction}, Knuth at m = ${M}`, "a bit-at-a-time loop", { faster: 5 }, () => {
    const [code, loop, data] = [knuthCode({ m: M }), bitLoop(), randomBytes(1 << 20)];
    const channel = code.encode(data);
    const bytes = data.length;
    return direction === "encode"
      ? { bytes, ours: () => code.encode(data).bytes, peer: () => loop.encode(data) }
      : { bytes, ours: () => code.decode(channel), peer: () => loop.decode(channel.bytes) };
  }),
);

function beside(name: string, peer: string, ...codes: (() => Code)[]): Benchmark[] {
  return directions.map((direction) =>
    raceTasks(
      `${direction}, ${name}`,
      peer,
      undefined,
      codes.map((create) => onBytes(create, direction)),
    ),
  );
}

const limits = { d: 2, k: 7 };
const limited = Object.entries({
  interfix: () => interfixCode(limits),
  vl1: () => runBalancedCode(limits),
  fl: () => runBalancedCode({ ...limits, scheme: "fl" }),
}).flatMap(([name, create]) =>
  beside(`${name} at (2,7)`, "ours unbalanced", create, () => rllCode(limits)),
);

export const benchmarks = [
  ...knuth,
  ...beside(
    "Knuth with the rank prefix",
    "ours with the index",
    () => knuthCode({ prefix: "rank" }),
    knuthCode,
  ),
  ...limited,
  ...streamGrowth("Knuth", "@enumerant/rll-balance", "knuthCode()", 800),
];
