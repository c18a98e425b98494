import { Bits, DecodeError, type Code } from "@enumerant/core";
import type { OpenedCode } from "./open-code.js";

/** Where each word starts that has a bit from `from` up to `to` of an undamaged channel. */
export function wordStarts(
  { code, constraint: { wordBits } }: Pick<OpenedCode, "code" | "constraint">,
  channel: Bits,
  from: number,
  to: number,
): number[] {
  const starts: number[] = [];
  for (let end = to; end > from; end = starts[0]) {
    starts.unshift(wordBits ? end - 1 - ((end - 1) % wordBits) : lastStart(code, channel, end));
  }
  return starts;
}

/**
 * Words of varying length are found by cutting the channel short: the decoder refuses it, and names
 * the start of the last word. A cut that it accepts is the end of a word, so one more bit is cut.
 */
function lastStart(code: Code, channel: Bits, end: number): number {
  try {
    code.decode(new Bits(channel.bytes, end));
  } catch (error) {
    if (error instanceof DecodeError) return error.position;
    throw error;
  }
  return lastStart(code, channel, end - 1);
}
