import { checkInteger, checkLimit, expected, randomBelow, toArray } from "@enumerant/core/kit";
import { subfactorial } from "../subfactorial.js";
import type { Construction, Decisions } from "./decisions.js";

/** Each place draws an integer as long as a rank: about a second at this length. */
const LONGEST = 5000;

/** A paper's way to draw a derangement without a rank. `n` is at most 5000, and is not 1. */
export interface DerangementGenerator {
  readonly citation: string;
  /** An exactly uniform derangement. `source` is as for a ranking's `random`. */
  random(n: number, source?: () => number): number[];
  /** The derangement that your own decisions lead to, for following the algorithm's branches. */
  follow(n: number, decisions: Decisions): number[];
}

export function generator(citation: string, construct: Construction): DerangementGenerator {
  function follow(n: number, decisions: Decisions): number[] {
    const out = new Uint32Array(checkLimit("n", n, LONGEST, "derangement generators"));
    if (n === 1) throw new RangeError(expected("n", "a length that has derangements", n));
    construct(checked(decisions), subfactorial(n), out);
    return toArray(out);
  }
  return { citation, follow, random: (n, source) => follow(n, randomDecisions(source)) };
}

function randomDecisions(source?: () => number): Decisions {
  return {
    pick: (count) => Number(randomBelow(BigInt(count), source)),
    closes: (ifOpen, ifClosed) => randomBelow(ifOpen + ifClosed, source) < ifClosed,
  };
}

function checked(decisions: Decisions): Decisions {
  return {
    pick: (count) => checkInteger("pick", decisions.pick(count), 0, count - 1),
    closes(ifOpen, ifClosed) {
      const closes = decisions.closes(ifOpen, ifClosed);
      if ((closes ? ifClosed : ifOpen) > 0n) return closes;
      throw new RangeError(expected("closes", "a branch that has derangements", closes));
    },
  };
}
