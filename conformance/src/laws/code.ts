import { Bits, type Code, type CodeVariant, type ParameterValues } from "@enumerant/core";
import type { WeightCode } from "@enumerant/core";
import { brief, expectEqual, expectThrows, expectTrue } from "../expect.js";
import { blockForms, everyBlock, unlessRefused } from "./code-blocks.js";
import { expectConstraint } from "./code-constraint.js";
import { allBitStrings, cuts, damaged, fillings, messageLengths } from "./code-samples.js";
import { randomBytes, seededDraw } from "./code-samples.js";
import { lawOver, type Law } from "./law.js";

/** The parameters at which the laws try one code, besides its example. */
export interface CodeSizes {
  /** The code's name. */
  readonly code: string;
  /** For exhaustive checks too: best with words of at most 10 bits, which are tried in full. */
  readonly small: readonly ParameterValues[];
  readonly large: readonly ParameterValues[];
}

/** The longest stretch of a channel that takes every value in turn. */
const EXHAUSTIVE_BITS = 10;
const DAMAGED_CHANNELS = 60;
/** Stands in for the length of a word where that varies. */
const TYPICAL_WORD_BITS = 64;

/** A code at one size. */
interface Subject {
  readonly variant: CodeVariant;
  readonly parameters: ParameterValues;
  readonly code: Code;
  readonly wordBits: number;
  /** The data in one word, on average. */
  readonly wordBytes: number;
}

/** The laws of a code variant. A new code has no sizes, and no default to agree with. */
export function codeLaws(
  variant: CodeVariant,
  sizes: CodeSizes | undefined,
  standard: CodeVariant | undefined,
): Law[] {
  const small = sizes?.small ?? [];
  const all = [variant.example, ...small, ...(sizes?.large ?? [])];
  const law = (id: string, check: (subject: Subject) => void | Promise<void>, at = all): Law =>
    lawOver(id, variant, at, (parameters) => check(subjectAt(variant, parameters)));
  const laws = [
    law("round-trip", roundTrip),
    law("constraint", constraint),
    law("streams", streams),
    law("damage", damage),
    law("ownership", ownership),
    law("resolve", resolve),
  ];
  if (small.some((parameters) => variant.supports(parameters))) {
    laws.unshift(law("brute-force", bruteForce, [...small]));
  }
  if (variant.constraint(variant.example).weight !== undefined) {
    laws.push(law("blocks", ({ code }) => blockForms(code as WeightCode)));
  }
  if (standard && standard !== variant) {
    laws.push(law("agreement", (subject) => agreement(subject, standard)));
  }
  return laws;
}

function subjectAt(variant: CodeVariant, parameters: ParameterValues): Subject {
  const code = variant.create(parameters);
  const { wordBits = TYPICAL_WORD_BITS } = variant.constraint(parameters);
  return { variant, parameters, code, wordBits, wordBytes: (code.rate * wordBits) / 8 };
}

function messages({ wordBytes }: Subject): Uint8Array[] {
  return messageLengths(wordBytes).flatMap(fillings);
}

/** Random data that fills a few words. */
function severalWords({ wordBytes }: Subject, seed: number): Uint8Array {
  return randomBytes(Math.ceil(3 * wordBytes) + seed, seededDraw(seed));
}

function roundTrip(subject: Subject): void {
  const { code } = subject;
  expectTrue(code.rate > 0 && code.rate <= 1, `the rate ${code.rate} is above 0 and at most 1`);
  for (const data of messages(subject)) {
    expectEqual(code.decode(code.encode(data)), data, "decode(encode(data))");
  }
}

function constraint(subject: Subject): void {
  const { variant, parameters, code } = subject;
  for (const data of [...messages(subject), severalWords(subject, 200)]) {
    expectConstraint(String(code.encode(data)), variant.constraint(parameters));
  }
}

async function streams(subject: Subject): Promise<void> {
  const { code } = subject;
  const draw = seededDraw(1);
  for (const data of [new Uint8Array(), severalWords(subject, 9)]) {
    const channel = String(code.encode(data));
    for (const count of [2, 60]) {
      const chunks = cuts(data.length, Math.ceil(data.length / count), draw);
      const sent = chunks.map(([start, end]) => data.slice(start, end));
      const encoded = await through(code.encoder(), sent);
      expectEqual(encoded.join(""), channel, `the encoder's bits, cut at ${brief(chunks)}`);
      const pieces = cuts(channel.length, Math.ceil(channel.length / count), draw);
      const received = pieces.map(([start, end]) => Bits.from(channel.slice(start, end)));
      const decoded = (await through(code.decoder(), received)).flatMap((piece) => [...piece]);
      expectEqual(decoded, data, `the decoder's bytes, cut at ${brief(pieces)}`);
    }
  }
}

async function through<In, Out>(stream: TransformStream<In, Out>, chunks: In[]): Promise<Out[]> {
  const pieces: Out[] = [];
  const source = new ReadableStream<In>({
    start(controller) {
      for (const chunk of chunks) controller.enqueue(chunk);
      controller.close();
    },
  });
  const sink = new WritableStream<Out>({ write: (piece) => void pieces.push(piece) });
  await source.pipeThrough(stream).pipeTo(sink);
  return pieces;
}

/** The decoder throws a `DecodeError`, or has been given what the encoder emits. */
export function expectExact(
  { variant, code }: Pick<Subject, "variant" | "code">,
  channel: string,
): void {
  const data = unlessRefused(() => code.decode(Bits.from(channel)));
  if (data === undefined || variant.corrects) return;
  expectEqual(String(code.encode(data)), channel, "encode(decode(channel))");
}

/** Every short channel, and every value of the first, a middle and the last word of a stream. */
function bruteForce(subject: Subject): void {
  const { code, wordBits } = subject;
  const width = Math.min(wordBits, EXHAUSTIVE_BITS);
  for (let length = 0; length <= width; length++) {
    for (const channel of allBitStrings(length)) expectExact(subject, channel);
  }
  const channel = String(code.encode(severalWords(subject, 0)));
  const last = Math.max(channel.length - width, 0);
  for (const start of new Set([0, Math.min(wordBits, last), last])) {
    for (const bits of allBitStrings(width)) {
      expectExact(subject, channel.slice(0, start) + bits + channel.slice(start + width));
    }
  }
  if ("decodeBlock" in code) everyBlock(code as WeightCode);
}

function damage(subject: Subject): void {
  const draw = seededDraw(2);
  for (const data of [Uint8Array.of(0), severalWords(subject, 1)]) {
    const channel = String(subject.code.encode(data));
    for (let i = 0; i < DAMAGED_CHANNELS; i++) {
      expectExact(subject, damaged(channel, subject.wordBits, draw));
    }
  }
}

/** Inputs are checked and never changed, and no call leaves a trace on the next. */
function ownership(subject: Subject): void {
  const { code } = subject;
  const data = severalWords(subject, 3);
  const channel = code.encode(data);
  const text = String(channel);
  expectEqual(data, severalWords(subject, 3), "the data after encode");
  code.decode(channel).fill(0xaa);
  expectEqual(String(channel), text, "the channel after decode");
  unlessRefused(() => code.decode(Bits.from(text.slice(0, -1))));
  expectEqual(code.decode(channel), data, "decode after its last result was overwritten");
  channel.bytes.fill(0xaa);
  expectEqual(String(code.encode(data)), text, "encode after its last result was overwritten");
  expectThrows(() => code.encode("text" as never), "TypeError", "encode of a string");
  expectThrows(() => code.decode(text as never), "TypeError", "decode of a string");
}

function resolve(subject: Subject): void {
  const { variant, parameters, code } = subject;
  const resolved = variant.resolve(parameters);
  expectEqual(variant.resolve(resolved), resolved, "resolving twice");
  expectEqual(variant.constraint(resolved), variant.constraint(parameters), "the constraint");
  const data = severalWords(subject, 4);
  const bits = String(variant.create(resolved).encode(data));
  expectEqual(bits, String(code.encode(data)), "the bits with resolved parameters");
}

function agreement(subject: Subject, standard: CodeVariant): void {
  const { code, parameters } = subject;
  const other = standard.create(parameters);
  expectEqual(code.rate, other.rate, "the rate beside the default");
  for (const data of messages(subject)) {
    expectEqual(code.encode(data).bytes, other.encode(data).bytes, "the bits beside the default");
  }
}
