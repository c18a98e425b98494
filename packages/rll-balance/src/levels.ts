import { Bits } from "@enumerant/core";
import { checkBits } from "@enumerant/core/kit";

/**
 * The signal that some transitions write, with 1 for + and 0 for -. The level before the first
 * symbol is +, and a 1 flips it before the symbol is written.
 *
 * @example
 * rllCode({ d: 1, k: 3, n: 8 }).encode(new Uint8Array()).toString(); // => "01010100"
 * toLevels(rllCode({ d: 1, k: 3, n: 8 }).encode(new Uint8Array())).toString(); // => "10011000"
 */
export function toLevels(transitions: Bits): Bits {
  checkBits("transitions", transitions);
  const levels = new Uint8Array(Math.ceil(transitions.length / 8));
  for (let i = 0, level = 1; i < levels.length; level = levels[i++] & 1) {
    let flips = transitions.bytes[i];
    flips ^= flips >> 1;
    flips ^= flips >> 2;
    levels[i] = flips ^ (flips >> 4) ^ -level;
  }
  return new Bits(levels, transitions.length);
}

/**
 * Undoes `toLevels`: a 1 wherever the level differs from the one before, starting from +.
 *
 * @example
 * toTransitions(toLevels(rllCode({ d: 1, k: 3, n: 8 }).encode(new Uint8Array()))).toString(); // => "01010100"
 */
export function toTransitions(levels: Bits): Bits {
  checkBits("levels", levels);
  const { bytes, length } = levels;
  const transitions = new Uint8Array(Math.ceil(length / 8));
  for (let i = 0, level = 1; i < transitions.length; level = bytes[i++] & 1) {
    transitions[i] = bytes[i] ^ (bytes[i] >> 1) ^ (level << 7);
  }
  return new Bits(transitions, length);
}
