import { formatTime, threeDigits, timeTogether } from "@enumerant/conformance/timing";
import { deepStrictEqual } from "node:assert";

/** At least so many times as fast as the peer, or within so many times its cost. */
export type Target = { readonly faster: number } | { readonly within: number };

/** One row of the report. */
export interface Benchmark {
  readonly work: string;
  readonly peer: string;
  readonly target?: Target | undefined;
  /** Returns the reason instead where it cannot run. */
  measure(): Costs | string | Promise<Costs | string>;
}

/** What the work costs us and the peer, in one unit, where less is better. */
export interface Costs {
  readonly ours: number;
  readonly peer: number;
  readonly format: (cost: number) => string;
}

/** Two ways to do one batch of work. */
export interface Contest {
  readonly ours: () => unknown;
  readonly peer: () => unknown;
  /** The operations in a batch; times are reported for one. */
  readonly operations?: number;
  /** The data bytes in a batch, to report MB/s instead. */
  readonly bytes?: number;
  /** Throws unless both sides are right. By default their results must be equal. */
  readonly check?: () => void;
}

/** A timed comparison. `prepare` runs only if the row is chosen, and is not timed. */
export function race(
  work: string,
  peer: string,
  target: Target | undefined,
  prepare: () => Contest,
): Benchmark {
  const measure = (): Costs => {
    const { operations = 1, bytes, check, ...sides } = prepare();
    if (check) check();
    else deepStrictEqual(sides.ours(), sides.peer());
    const [ours, theirs] = timeTogether([sides.ours, sides.peer]);
    const format = (time: number): string =>
      bytes ? `${threeDigits((bytes * 1000) / time)} MB/s` : formatTime(time / operations);
    return { ours, peer: theirs, format };
  };
  return { work, peer, target, measure };
}
