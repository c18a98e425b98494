import { listing, span, type RankingTarget, type Replay } from "../fixture.js";
import { allPicks, lex } from "../references/reference.js";

export function permutationsOf(n: number, order = "lex"): RankingTarget {
  return { family: "permutations", order, parameters: { n } };
}

/** Replays a listing that claims dictionary order, on every input up to length 6. */
export function everyLexPermutation(): Replay[] {
  return span(1, 6).flatMap((n) => listing(permutationsOf(n), lex(allPicks(n))));
}
