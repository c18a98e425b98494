import type { Bits, Code } from "@enumerant/core";
import type { Choice } from "./choice.js";
import type { Repairs } from "./repairs.js";
import { decodeStream, Tally } from "./streams.js";

/** Encoded input, opened for reading. */
export interface Channel extends Choice {
  readonly code: Code;
  readonly bits: AsyncIterable<Bits>;
  readonly repairs: Repairs;
  /** Throws unless the decoded data is what was encoded. Bare bits have no means to tell. */
  readonly check?: (data: Tally) => void;
}

/** The data, which is sure to be right only once the last chunk has come without an error. */
export async function* decodeChannel(
  { code, bits, check }: Channel,
  tally = new Tally(),
): AsyncGenerator<Uint8Array> {
  yield* tally.of(decodeStream(code, bits));
  check?.(tally);
}
