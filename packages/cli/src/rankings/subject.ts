import { limits, type FixedRanking, type ParameterValues, type Ranking } from "@enumerant/core";
import type { RankingVariant } from "@enumerant/core";
import type { Address } from "../sources.js";
import { LabelSet } from "../text/labels.js";
import type { Notation } from "../text/notation.js";
import { Printer } from "../text/printer.js";
import type { Format } from "../text/spelling.js";

/** What a command is about, as plain data that a worker can be sent. */
export interface Request {
  readonly address: Address;
  readonly parameters: ParameterValues;
  /** Distinct labels: no list, one for all places, or one for each place. */
  readonly labels: readonly (readonly string[])[];
  readonly base: number;
  readonly format: Format;
}

/** A ranking with the means to read and print its items. */
export interface Subject {
  readonly request: Request;
  readonly ranking: Ranking;
  /** The same ranking, where all its items have one length. */
  readonly fixed: FixedRanking | undefined;
  /** The most elements in an item. */
  readonly longest: number;
  readonly notation: Notation;
  readonly printer: Printer;
}

export function createSubject(variant: RankingVariant, request: Request): Subject {
  const { parameters, base } = request;
  const ranking = variant.create(parameters);
  const fixed = "length" in ranking ? (ranking as FixedRanking) : undefined;
  const universe = variant.labels === "distinct" ? Number(parameters.n) : undefined;
  const notation: Notation = {
    base,
    labels: request.labels.map((values) => new LabelSet(values)),
    length: fixed?.length,
    digitWords: universe === undefined || universe + base <= 10,
  };
  const longest = fixed?.length ?? universe ?? limits.length;
  const printer = new Printer(notation, request.format);
  return { request, ranking, fixed, longest, notation, printer };
}
