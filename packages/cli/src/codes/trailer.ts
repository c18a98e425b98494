import { DataError } from "../errors.js";
import { isSealed, repeat, seal, SEAL_BYTES } from "./seal.js";

const BODY_BYTES = 20;
export const TRAILER_BYTES = BODY_BYTES + SEAL_BYTES;

export interface Trailer {
  readonly channelBits: number;
  /** The length and CRC-32 of the data, not of the channel, so that they check a repair too. */
  readonly bytes: number;
  readonly checksum: number;
}

export function writeTrailer({ channelBits, bytes, checksum }: Trailer, copies: number): Buffer {
  const body = Buffer.alloc(BODY_BYTES);
  body.writeBigUint64BE(BigInt(channelBits), 0);
  body.writeBigUint64BE(BigInt(bytes), 8);
  body.writeUint32BE(checksum, 16);
  return seal(body, copies);
}

/** Reads the first whole copy in `end`, and checks it against the bytes that came before. */
export function readTrailer(end: Buffer, channelBytes: number): Trailer & { repaired: boolean } {
  const copies = end.length / TRAILER_BYTES;
  const record = Array.from({ length: copies }, (_, i) =>
    end.subarray(i * TRAILER_BYTES, (i + 1) * TRAILER_BYTES),
  ).find(isSealed);
  if (!record) throw new DataError("truncated or damaged: it does not end in a valid trailer");
  const channelBits = Number(record.readBigUint64BE(0));
  const missing = Math.ceil(channelBits / 8) - channelBytes;
  if (missing !== 0) {
    throw new DataError(
      missing > 0
        ? `truncated: ${missing} of its bytes are missing`
        : `damaged: it has ${-missing} bytes too many`,
    );
  }
  const bytes = Number(record.readBigUint64BE(8));
  const repaired = !repeat(record, copies).equals(end);
  return { channelBits, bytes, checksum: record.readUint32BE(16), repaired };
}
