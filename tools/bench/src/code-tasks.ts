// Work on codes that more than one suite times.
import { formatTime } from "@enumerant/conformance/timing";
import type { Code, WeightCode } from "@enumerant/core";
import { lazy } from "@enumerant/core/kit";
import { deepStrictEqual } from "node:assert";
import { race, type Benchmark, type Costs, type Target } from "./benchmark.js";
import { randomBytes, randomRanks } from "./inputs.js";
import { formatMemory, usageOf, type Usage } from "./memory.js";

export const directions = ["encode", "decode"] as const;
export type Direction = (typeof directions)[number];

/** Work on so many data bytes. Making it checks that the data comes back whole. */
export type Task = (bytes: number) => () => unknown;

/** One direction of a code on random data. */
export function onBytes(create: () => Code, direction: Direction): Task {
  return (bytes) => {
    const [code, data] = [create(), randomBytes(bytes)];
    const channel = code.encode(data);
    deepStrictEqual(code.decode(channel), data);
    return direction === "encode" ? () => code.encode(data) : () => code.decode(channel);
  };
}

/** One direction of a code's block forms on random values. */
export function onBlocks(create: () => WeightCode, direction: Direction): Task {
  return (bytes) => {
    const code = create();
    const size = 1n << BigInt(code.dataBits);
    const values = randomRanks({ size }, Math.round((8 * bytes) / code.dataBits));
    const encode = (): number[][] => values.map((value) => code.encodeBlock(value));
    const words = encode();
    const decode = (): bigint[] => words.map((word) => code.decodeBlock(word));
    deepStrictEqual(decode(), values);
    return direction === "encode" ? encode : decode;
  };
}

/** Two tasks on the same amount of data. Their results differ, so each has checked its own. */
export function raceTasks(
  work: string,
  peer: string,
  target: Target | undefined,
  [ours, theirs]: readonly Task[],
  bytes = 32_768,
): Benchmark {
  return race(work, peer, target, () => ({
    bytes,
    ours: ours(bytes),
    peer: theirs(bytes),
    check: () => undefined,
  }));
}

/**
 * The time and peak memory of an encoder piped into a decoder, on some data and on a tenth of it.
 * `create` is the code that makes the code, with the exports of `library` in scope.
 */
export function streamGrowth(
  name: string,
  library: string,
  create: string,
  megabytes: number,
): Benchmark[] {
  const pipe = (size: number): Usage =>
    usageOf(
      `Object.assign(globalThis, await import("${library}"))`,
      `const code = ${create};
      const chunk = crypto.getRandomValues(new Uint8Array(50_000));
      let sent = 0, received = 0;
      const source = new ReadableStream({
        pull: (controller) => (sent++ < ${20 * size} ? controller.enqueue(chunk) : controller.close()),
      });
      const decoded = source.pipeThrough(code.encoder()).pipeThrough(code.decoder());
      for await (const piece of decoded) received += piece.length;
      if (received !== ${size}e6) throw new Error("the streams lost data");`,
      // The engine widens its nursery the longer a program runs, which would pass for growth.
      ["--min-semi-space-size=4", "--max-semi-space-size=4"],
    );
  const runs = lazy(() => [megabytes, megabytes / 10].map(pipe));
  const row = (what: keyof Usage, within: number, format: Costs["format"]): Benchmark => ({
    work: `${what} of both streams, ${megabytes} MB, ${name}`,
    peer: `ours on ${megabytes / 10} MB`,
    target: { within },
    measure: () => ({ ours: runs()[0][what], peer: runs()[1][what], format }),
  });
  return [row("time", 12, formatTime), row("memory", 1.5, formatMemory)];
}
