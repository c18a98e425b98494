import { binomial } from "@enumerant/bignum-fast";
import type { ParameterValues, WeightCode, WeightSize } from "@enumerant/core";
import { onCodes, type Replay } from "../fixture.js";

/** Runs `check` on each variant of a constant-weight code. */
export function onWeightCodes(
  code: string,
  parameters: ParameterValues,
  check: (code: WeightCode) => void,
): Replay {
  return onCodes(code, parameters, (each) => check(each as WeightCode));
}

/** log2 C(n, w), for up to 1023 bits. */
export function log2Words({ n, w }: WeightSize): number {
  return Math.log2(Number(binomial(n, w)));
}
