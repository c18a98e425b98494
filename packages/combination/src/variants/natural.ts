import { checkInteger, expected } from "@enumerant/core/kit";

/** Returns a bigint or safe integer as a bigint, if it is at least 0. */
export function checkNatural(name: string, value: bigint | number): bigint {
  if (typeof value !== "bigint") return BigInt(checkInteger(name, value));
  if (value < 0n) throw new RangeError(expected(name, "at least 0", value));
  return value;
}
