import { Bits, seededSource } from "@enumerant/core";
import { protectedRllCode } from "@enumerant/rll-balance";
import { openAsBlob } from "node:fs";
import { writeFile } from "node:fs/promises";

/** A channel that flips each bit with some chance. */
function noise(chance: number, seed: number): TransformStream<Bits, Bits> {
  const random = seededSource(seed);
  return new TransformStream({
    transform(bits, channel) {
      const flipped = Array.from(bits.toString(), (bit) => Number(bit) ^ Number(random() < chance));
      channel.enqueue(Bits.from(flipped));
    },
  });
}

/** Sends a file through a noisy (2,15) channel, and returns how many blocks were repaired. */
export async function send(from: string, to: string, chance: number): Promise<number> {
  let repaired = 0;
  const code = protectedRllCode({
    d: 2,
    k: 15,
    n: 466,
    construction: 3,
    precision: 11,
    parity: 8,
    onRepair: () => repaired++,
  });
  const file = await openAsBlob(from);
  const received = file
    .stream()
    .pipeThrough(code.encoder())
    .pipeThrough(noise(chance, 1))
    .pipeThrough(code.decoder());
  await writeFile(to, received);
  return repaired;
}
