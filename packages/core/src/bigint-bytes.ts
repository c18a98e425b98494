// Hexadecimal text is the only linear-time way in and out of a bigint that every engine has.

const HEX_DIGITS = "0123456789abcdef";

/** The number of bits in a non-negative integer; 0 has none. */
export function bitLength(value: bigint): number {
  const hex = value.toString(16);
  return 4 * hex.length + 28 - Math.clz32(nibble(hex, 0));
}

/** The big-endian value of some bytes. */
export function bytesToBigint(bytes: Uint8Array): bigint {
  let hex = "0x0";
  const codes: number[] = [];
  for (let i = 0; i < bytes.length; i++) {
    codes.push(HEX_DIGITS.charCodeAt(bytes[i] >> 4), HEX_DIGITS.charCodeAt(bytes[i] & 15));
    // A call takes only so many arguments.
    if (codes.length === 4096) hex += String.fromCharCode(...codes.splice(0));
  }
  return BigInt(hex + String.fromCharCode(...codes));
}

/** A non-negative integer as `length` big-endian bytes, which must be enough to hold it. */
export function bigintToBytes(value: bigint, length: number): Uint8Array {
  const hex = value.toString(16);
  const bytes = new Uint8Array(length);
  for (let i = hex.length - 1, byte = length - 1; i >= 0; i -= 2, byte--) {
    bytes[byte] = (i > 0 ? nibble(hex, i - 1) << 4 : 0) | nibble(hex, i);
  }
  return bytes;
}

function nibble(hex: string, index: number): number {
  const code = hex.charCodeAt(index);
  return (code & 15) + 9 * (code >> 6);
}
