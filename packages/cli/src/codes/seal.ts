// The header and the trailer each end in their own CRC-32, and a correcting code repeats them.
import { crc32 } from "node:zlib";

export const SEAL_BYTES = 4;

export function seal(body: Buffer, copies: number): Buffer {
  const record = Buffer.concat([body, Buffer.alloc(SEAL_BYTES)]);
  record.writeUint32BE(crc32(body), body.length);
  return repeat(record, copies);
}

export function isSealed(record: Buffer): boolean {
  const end = record.length - SEAL_BYTES;
  return crc32(record.subarray(0, end)) === record.readUint32BE(end);
}

export function repeat(record: Buffer, copies: number): Buffer {
  return Buffer.alloc(copies * record.length, record);
}
