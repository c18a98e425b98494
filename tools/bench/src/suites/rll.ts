import type { Code } from "@enumerant/core";
import { protectedRllCode, rllCode, type RllCodeOptions } from "@enumerant/rll-balance";
import { variants } from "@enumerant/rll-balance/variants";
import { deepStrictEqual } from "node:assert";
import { race, type Benchmark, type Contest, type Target } from "../benchmark.js";
import { randomBytes } from "../inputs.js";
import { formatMemory, peakMemory } from "../memory.js";

const BYTES = 65_536;
const directions = ["encode", "decode"] as const;
type Direction = (typeof directions)[number];

const codes = {
  "256/371": { d: 1, k: 12, n: 371, construction: 2, precision: 9 },
  "256/466": { d: 2, k: 15, n: 466, construction: 3, precision: 11 },
};

/** The paper's loops on the same weights, with the same merging and framing. */
function plainLoop(options: RllCodeOptions): Code {
  const variant = variants.find((each) => each.kind === "code" && each.id === "immink");
  if (variant?.kind !== "code") throw new Error("no variant rll/immink");
  return variant.create({ ...options });
}

/** One direction of a code on random data, which must come back whole. */
function task(code: Code, direction: Direction, bytes: number): () => unknown {
  const data = randomBytes(bytes);
  const channel = code.encode(data);
  deepStrictEqual(code.decode(channel), data);
  return direction === "encode" ? () => code.encode(data) : () => code.decode(channel);
}

function besidePlainLoop(name: string, options: RllCodeOptions, target?: Target): Benchmark[] {
  return directions.map((direction) =>
    race(`${direction}, ${name}`, "a plain bigint loop", target, () => ({
      bytes: BYTES,
      ours: task(rllCode(options), direction, BYTES),
      peer: task(plainLoop(options), direction, BYTES),
    })),
  );
}

/** Two tasks with different results, each of which `task` has checked by its round trip. */
function unlike(ours: () => unknown, peer: () => unknown): Contest {
  return { ours, peer, check: () => undefined };
}

const protection = directions.map((direction) =>
  race(`${direction}, 256/466 with 4 parity bytes`, "ours with no parity", undefined, () => ({
    bytes: BYTES,
    ...unlike(
      task(protectedRllCode(codes["256/466"]), direction, BYTES),
      task(rllCode(codes["256/466"]), direction, BYTES),
    ),
  })),
);

const growth = directions.map((direction) =>
  race(`${direction} 10 MB, 256/466`, "ours on 1 MB", { within: 15 }, () => {
    const code = rllCode(codes["256/466"]);
    return unlike(task(code, direction, 10_000_000), task(code, direction, 1_000_000));
  }),
);

const memory: Benchmark = {
  work: "peak memory of both streams, 200 MB, 256/466",
  peer: "ours on 50 MB",
  target: { within: 1.5 },
  measure() {
    const [ours, peer] = [200, 50].map((megabytes) =>
      peakMemory(
        'import { rllCode } from "@enumerant/rll-balance"',
        `const code = rllCode(${JSON.stringify(codes["256/466"])});
        const chunk = crypto.getRandomValues(new Uint8Array(50_000));
        let sent = 0, received = 0;
        const source = new ReadableStream({
          pull: (controller) => (sent++ < ${20 * megabytes} ? controller.enqueue(chunk) : controller.close()),
        });
        const decoded = source.pipeThrough(code.encoder()).pipeThrough(code.decoder());
        for await (const piece of decoded) received += piece.length;
        if (received !== ${megabytes}e6) throw new Error("the streams lost data");`,
      ),
    );
    return { ours, peer, format: formatMemory };
  },
};

export const benchmarks = [
  ...Object.entries(codes).flatMap(([name, options]) =>
    besidePlainLoop(name, options, { faster: 5 }),
  ),
  ...besidePlainLoop("(2,7) with the defaults", { d: 2, k: 7 }),
  ...besidePlainLoop("(2,7) with weights of 32 bits", { d: 2, k: 7, precision: 32 }),
  ...protection,
  ...growth,
  memory,
];
