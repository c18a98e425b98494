import { trim, type Block } from "./block.js";
import { BlockBuilder } from "./builder.js";
import type { Source } from "./source.js";

/** Each block adds an error of a few times 2^-GUARD to the rank, which rounding removes. */
const GUARD = 48;

/**
 * The rank of a word among `size`, which has `bits` bits. One product tree over the whole word
 * would grow many times as long as the rank. So each tree stops at the length of what is left of
 * the rank, and the trees are folded from the right, in fixed point.
 */
export function encode(source: Source, size: bigint, bits: number, word: Uint32Array): bigint {
  const blocks = readBlocks(source, bits, word);
  // A whole word is one in `size`, so its count is the unit.
  if (blocks.length === 1) return blocks[0].start / blocks[0].count;
  let value = 0n;
  let scale = 0n;
  let information = 0;
  for (const block of blocks.reverse()) {
    information += block.information;
    const precision = Math.ceil(information) + GUARD;
    const { start, count, total } = trim(block, precision);
    const finer = BigInt(precision);
    value = (((start << scale) + count * value) << (finer - scale)) / total;
    scale = finer;
  }
  return (((value * size) >> (scale - 1n)) + 1n) >> 1n;
}

function readBlocks(source: Source, bits: number, word: Uint32Array): Block[] {
  const builder = new BlockBuilder(source.kinds);
  const blocks: Block[] = [];
  source.restart();
  for (let place = 0; place < word.length;) {
    builder.begin(bits);
    while (place < word.length && !builder.isFull()) {
      const letter = word[place++];
      source.measure(letter);
      builder.add(source.start, source.count, source.total);
      source.advance(letter);
    }
    const block = builder.take();
    blocks.push(block);
    bits -= block.information;
  }
  return blocks;
}
