// Bare channel bits as text: zeros and ones, with no header and no checksum.
import { Bits } from "@enumerant/core";
import { expected } from "@enumerant/core/kit";
import { DataError } from "../errors.js";
import { LF, withoutUtf16 } from "../io/lines.js";
import type { Channel } from "./channel.js";
import { createChosen, type Choice } from "./choice.js";
import { Repairs } from "./repairs.js";

const ZERO = 48;
const BITS_AT_ONCE = 1_048_576;
const BLANK = Buffer.from(" \t\r\n");
const BYTE_ORDER_MARK = Buffer.from("\ufeff");

export async function* writeRaw(bits: AsyncIterable<Bits>): AsyncGenerator<Uint8Array> {
  for await (const { bytes, length } of bits) {
    // One word can hold more bits than a string can.
    for (let start = 0; start < length; start += BITS_AT_ONCE) {
      const part = new Bits(bytes.subarray(start / 8), Math.min(BITS_AT_ONCE, length - start));
      yield Buffer.from(part.toString(), "latin1");
    }
  }
  yield Buffer.of(LF);
}

export function openRaw(text: AsyncIterable<Buffer>, choice: Choice): Channel {
  const repairs = new Repairs();
  return { ...choice, code: createChosen(choice, repairs.listener), bits: readRaw(text), repairs };
}

async function* readRaw(text: AsyncIterable<Buffer>): AsyncGenerator<Bits> {
  let offset = 0;
  let line = 1;
  for await (const chunk of withoutUtf16(text)) {
    const bytes = new Uint8Array((chunk.length + 7) >>> 3);
    let length = 0;
    for (let i = 0; i < chunk.length; i++) {
      const bit = chunk[i] ^ ZERO;
      if (bit < 2) bytes[length >>> 3] |= bit << (~length++ & 7);
      else if (chunk[i] === LF) line++;
      else if (!BLANK.includes(chunk[i]) && chunk[i] !== BYTE_ORDER_MARK[offset + i]) {
        const found = String.fromCharCode(chunk[i]);
        const advice =
          offset + i === 0 && found === "\x89" ? "; leave out --raw for this file" : "";
        throw new DataError(expected(`line ${line}`, "only 0 and 1", found) + advice);
      }
    }
    offset += chunk.length;
    yield new Bits(bytes, length);
  }
}
