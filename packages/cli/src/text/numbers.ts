import { expected } from "@enumerant/core/kit";

const WHOLE = /^(?:0[xX][\da-fA-F][\da-fA-F_]*|\d[\d_]*)n?$/;
/** How a column of floating-point numbers is saved. Up to 15 digits it has lost nothing. */
const WITH_ZERO_FRACTION = /^(\d{1,15})\.00?$/;

const CAUSES: readonly (readonly [RegExp, string])[] = [
  [
    /^\d+(?:[.,]\d+)?e[+-]?\d+$/i,
    "a spreadsheet writes this for a number that it rounded; keep the column as text",
  ],
  [
    /^\d{1,3}(?:[,.'\s]\d{3}){1,99}$/,
    "the separator could group digits, start a fraction or split values; leave it out or use _",
  ],
  [/^\d+\.0+$/, "it was saved as floating point, which keeps only 15 digits for certain"],
  [/^\w+[\s,;]+\w/, "it should be one value alone"],
  [/^[-\u2212]\d+$/, "it cannot be negative"],
];

/** The digits of a whole number as `BigInt` takes them, from `1_000`, `1000n` or `0x3e8`. */
export function wholeDigits(name: string, text: string): string {
  if (WHOLE.test(text) && !/__|_n?$/.test(text)) return text.replace(/[_n]/g, "");
  const whole = WITH_ZERO_FRACTION.exec(text);
  if (whole) return whole[1];
  const cause = CAUSES.find(([pattern]) => pattern.test(text));
  throw new RangeError(expected(name, "a whole number", text) + (cause ? `: ${cause[1]}` : ""));
}

export function parseWhole(name: string, text: string): bigint {
  return BigInt(wholeDigits(name, text));
}
