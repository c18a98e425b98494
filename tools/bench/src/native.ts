import { formatTime, timeTogether } from "@enumerant/conformance/timing";
import { ok } from "node:assert";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Benchmark, Costs, Target } from "./benchmark.js";

const TURNS = 5;

export interface NativeContest {
  /** A file in the `native` folder, and what else the compiler needs. */
  readonly source: string;
  readonly flags: readonly string[];
  readonly input: ArrayBufferView;
  /** Our result, as the bytes that the C program must write. */
  readonly expected: ArrayBufferView;
  readonly ours: () => unknown;
  readonly operations: number;
}

/** A comparison with a C program, which is skipped where it cannot be built. */
export function raceNative(
  work: string,
  peer: string,
  target: Target,
  prepare: () => NativeContest,
): Benchmark {
  const measure = (): Costs | string => {
    const folder = mkdtempSync(join(tmpdir(), "enumerant-bench-"));
    try {
      return measureIn(folder, prepare());
    } finally {
      rmSync(folder, { recursive: true });
    }
  };
  return { work, peer, target, measure };
}

function measureIn(folder: string, contest: NativeContest): Costs | string {
  const [program, input, output] = ["baseline", "input", "output"].map((f) => join(folder, f));
  const source = fileURLToPath(new URL(`../native/${contest.source}`, import.meta.url));
  // The compiler's attempts to vectorise these loops only slow them.
  const args = [
    "-O3",
    "-march=native",
    "-fno-tree-vectorize",
    source,
    "-o",
    program,
    ...contest.flags,
  ];
  const built = spawnSync(process.env.CC ?? "cc", args, { encoding: "utf8" });
  if (built.error) return "no C compiler found";
  if (built.stderr.includes("gmp.h")) return "GMP not found (Debian: libgmp-dev)";
  ok(built.status === 0, built.stderr);

  writeFileSync(input, bytesOf(contest.input));
  let ours = Infinity;
  let peer = Infinity;
  for (let turn = 0; turn < TURNS; turn++) {
    peer = Math.min(peer, Number(execFileSync(program, [input, output])));
    ok(readFileSync(output).equals(bytesOf(contest.expected)), "C gave another result");
    ours = Math.min(ours, timeTogether([contest.ours])[0]);
  }
  return { ours, peer, format: (time) => formatTime(time / contest.operations) };
}

function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}
