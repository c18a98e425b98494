import type { Code } from "@enumerant/core";
import { protectedRllCode, rllCode, type RllCodeOptions } from "@enumerant/rll-balance";
import { variants } from "@enumerant/rll-balance/variants";
import { race, type Benchmark, type Target } from "../benchmark.js";
import { directions, onBytes, raceTasks, streamGrowth } from "../code-tasks.js";

const BYTES = 65_536;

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

function besidePlainLoop(name: string, options: RllCodeOptions, target?: Target): Benchmark[] {
  return directions.map((direction) =>
    race(`${direction}, ${name}`, "a plain bigint loop", target, () => ({
      bytes: BYTES,
      ours: onBytes(() => rllCode(options), direction)(BYTES),
      peer: onBytes(() => plainLoop(options), direction)(BYTES),
    })),
  );
}

const protection = directions.map((direction) =>
  raceTasks(
    `${direction}, 256/466 with 4 parity bytes`,
    "ours with no parity",
    undefined,
    [protectedRllCode, rllCode].map((create) => onBytes(() => create(codes["256/466"]), direction)),
  ),
);

export const benchmarks = [
  ...Object.entries(codes).flatMap(([name, options]) =>
    besidePlainLoop(name, options, { faster: 5 }),
  ),
  ...besidePlainLoop("(2,7) with the defaults", { d: 2, k: 7 }),
  ...besidePlainLoop("(2,7) with weights of 32 bits", { d: 2, k: 7, precision: 32 }),
  ...protection,
  ...streamGrowth(
    "256/466",
    "@enumerant/rll-balance",
    `rllCode(${JSON.stringify(codes["256/466"])})`,
    200,
  ),
];
