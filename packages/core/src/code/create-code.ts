import type { Code } from "./api.js";
import type { CodeKernel, WordKernel } from "./kernel.js";
import { Decoding, Encoding, type Session } from "./sessions.js";
import { sessionStream } from "./stream.js";

/** Gives a kernel the whole `Code` contract: framing, streams and the position in errors. */
export function createCode(kernel: CodeKernel): Code {
  return { rate: kernel.rate, ...codeMethods(kernel) };
}

/** All of a `Code` but its rate, which may be costly to find. */
export function codeMethods(kernel: WordKernel): Omit<Code, "rate"> {
  return {
    encode: (data) => runWhole(new Encoding(kernel), data),
    decode: (channel) => runWhole(new Decoding(kernel), channel),
    encoder: () => sessionStream(new Encoding(kernel)),
    decoder: () => sessionStream(new Decoding(kernel)),
  };
}

function runWhole<In, Out>(session: Session<In, Out>, input: In): Out {
  session.push(input);
  session.end();
  return session.pull(Infinity);
}
