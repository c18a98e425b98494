import { Bits } from "@enumerant/core";
import { checkBits } from "@enumerant/core/kit";

/**
 * The signal that some transitions write, with 1 for + and 0 for -. The level before the first
 * symbol is +, and a 1 flips it before the symbol is written.
 *
 * @example
 * toLevels({ bytes: Uint8Array.of(0b01001000), length: 7 }).toString(); // => "1000111"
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
 * toTransitions({ bytes: Uint8Array.of(0b10001110), length: 7 }).toString(); // => "0100100"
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
