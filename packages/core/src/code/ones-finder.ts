import type { BitReader } from "./bit-reader.js";

/** Finds the ones in words of one weight, passing over zeros 32 at a time. */
export class OnesFinder {
  /** The 32-bit chunks that are not zero, each followed by its place in the word. */
  readonly #chunks: Int32Array;
  #bytes: Uint8Array = new Uint8Array();
  #view: DataView = new DataView(this.#bytes.buffer);

  constructor(weight: number) {
    this.#chunks = new Int32Array(2 * weight + 8);
  }

  /** Reads `n` bits, and fills `ones` with their places; `false` if they are too many or too few. */
  read(channel: BitReader, n: number, ones: Uint32Array): boolean {
    const start = channel.position;
    channel.position += n;
    if (channel.remaining < 0) return false;
    const end = this.#gather(channel, start, n, 2 * ones.length);
    const chunks = this.#chunks;
    let next = 0;
    for (let i = 0; i < ones.length; i++) {
      if (next >= end) return false;
      const zeros = Math.clz32(chunks[next]);
      const rest = chunks[next] ^ (0x8000_0000 >>> zeros);
      ones[i] = chunks[next + 1] + zeros;
      chunks[next] = rest;
      next += (Math.clz32(rest) >> 5) << 1;
    }
    return next === end;
  }

  /** Neither this loop nor the one above branches on a chunk, as random words defeat prediction. */
  #gather(channel: BitReader, start: number, n: number, most: number): number {
    const chunks = this.#chunks;
    const view = this.#viewOf(channel.bytes);
    // The head runs up to a byte boundary, so that the chunks after it need no shifting.
    let place = Math.min(-start & 7, n);
    chunks[0] = channel.wordAt(start) & ~(-1 >>> place);
    chunks[1] = 0;
    let end = chunks[0] === 0 ? 0 : 2;
    for (let byte = (start + place) >>> 3; place + 32 <= n; place += 32, byte += 4) {
      const chunk = view.getInt32(byte);
      chunks[end] = chunk;
      chunks[end + 1] = place;
      end += ((chunk | (~chunk + 1)) >>> 31) << 1;
      if (end > most) return end;
    }
    chunks[end] = channel.wordAt(start + place) & ~(-1 >>> (n - place));
    chunks[end + 1] = place;
    return chunks[end] === 0 ? end : end + 2;
  }

  #viewOf(bytes: Uint8Array): DataView {
    if (bytes !== this.#bytes) {
      this.#bytes = bytes;
      this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    }
    return this.#view;
  }
}
