import type { Code } from "./api.js";
import type { CodeKernel, WordKernel } from "./kernel.js";
import { Decoding, Encoding } from "./sessions.js";
import { sessionStream } from "./stream.js";

/** Gives a kernel the whole `Code` contract: framing, streams and the position in errors. */
export function createCode(kernel: CodeKernel): Code {
  return { rate: kernel.rate, ...codeMethods(kernel) };
}

/** All of a `Code` but its rate, which may be costly to find. */
export function codeMethods(kernel: WordKernel): Omit<Code, "rate"> {
  return {
    encode: (data) => new Encoding(kernel).run(data),
    decode: (channel) => new Decoding(kernel).run(channel),
    encoder: () => sessionStream(new Encoding(kernel)),
    decoder: () => sessionStream(new Decoding(kernel)),
  };
}
