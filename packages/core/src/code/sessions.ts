// Framing, written once for every code: the data, then a 1, then zeros to the end of the last word.
import { checkBytes } from "../checks.js";
import { DecodeError } from "./api.js";
import { BitReader } from "./bit-reader.js";
import { BitWriter } from "./bit-writer.js";
import { Bits, checkBits } from "./bits.js";
import type { WordCoder, WordKernel } from "./kernel.js";

const SLICE_BYTES = 1_048_576;

/** One run of a code in one direction, fed and drained in pieces of any size. */
export abstract class Session<In, Out> {
  protected readonly input = new BitWriter();
  protected readonly output = new BitWriter();
  protected readonly coder: WordCoder;
  readonly #window: number;
  /** How much of `input` is read, and how many bits of the stream came before `input`. */
  #position = 0;
  #dropped = 0;
  #state: "open" | "ended" | "finished" = "open";

  constructor(coder: WordCoder, window: number) {
    this.coder = coder;
    this.#window = window;
  }

  /** The whole run at once. */
  run(input: In): Out {
    this.load(input);
    this.end();
    return this.pull(Infinity);
  }

  /** Checks a chunk of any size, and copies it in slices that `push` can take. */
  abstract slices(chunk: In): In[];

  push(chunk: In): void {
    this.input.drop(this.#position >>> 3);
    this.#dropped += this.#position & ~7;
    this.#position &= 7;
    this.append(chunk);
  }

  end(): void {
    this.#state = "ended";
  }

  get finished(): boolean {
    return this.#state === "finished";
  }

  /** Codes words until about `enough` bits are ready or more input is needed. */
  pull(enough: number): Out {
    const reader = new BitReader(this.input.bytes, this.input.length, this.#position);
    const needed = this.#state === "open" ? this.#window : 1;
    const goal = this.output.length + enough;
    while (reader.remaining >= needed && this.output.length < goal) {
      this.word(reader, this.#dropped + reader.position);
    }
    this.#position = reader.position;
    if (this.#state === "ended" && reader.remaining <= 0) {
      this.#state = "finished";
      this.finish();
    }
    return this.take();
  }

  /** Whether `pull` can do nothing until the next `push` or `end`. */
  get hungry(): boolean {
    return this.#state === "open" && this.input.length - this.#position < this.#window;
  }

  /** Checks the only input of a run, and takes it in. */
  protected abstract load(input: In): void;
  protected abstract append(chunk: In): void;
  protected abstract word(reader: BitReader, start: number): void;
  protected abstract finish(): void;
  protected abstract take(): Out;
}

export class Encoding extends Session<Uint8Array, Bits> {
  constructor(kernel: WordKernel) {
    super(kernel.encoder(), kernel.dataWindow);
  }

  override end(): void {
    this.input.write(1, 1);
    super.end();
  }

  slices(data: Uint8Array): Uint8Array[] {
    checkBytes("data", data);
    return sliceStarts(data.length).map(
      (at) => new Uint8Array(data.subarray(at, at + SLICE_BYTES)),
    );
  }

  protected load(data: Uint8Array): void {
    checkBytes("data", data);
    this.append(data);
  }

  protected append(data: Uint8Array): void {
    this.input.append(data, 8 * data.length);
  }

  protected word(reader: BitReader, start: number): void {
    this.coder.word(reader, this.output, start);
  }

  protected finish(): void {
    this.coder.finish?.(this.output);
  }

  /** Every piece but the last is whole bytes, so pieces can go straight to a file. */
  protected take(): Bits {
    const { output } = this;
    if (this.finished) return new Bits(output.bytes, output.length);
    const bits = new Bits(output.bytes, output.length & ~7);
    output.drop(bits.length >>> 3);
    return bits;
  }
}

export class Decoding extends Session<Bits, Uint8Array> {
  /** Where the latest word starts in the channel, and where its data starts in `output`. */
  #lastStart = -1;
  #lastData = 0;

  constructor(kernel: WordKernel) {
    super(kernel.decoder(), kernel.channelWindow);
  }

  slices(channel: Bits): Bits[] {
    checkBits("channel", channel);
    const { bytes, length } = channel;
    return sliceStarts(length / 8).map(
      (at) => new Bits(bytes.subarray(at), Math.min(length - 8 * at, 8 * SLICE_BYTES)),
    );
  }

  protected load(channel: Bits): void {
    checkBits("channel", channel);
    this.input.borrow(channel.bytes, channel.length);
  }

  protected append(channel: Bits): void {
    this.input.append(channel.bytes, channel.length);
  }

  protected word(reader: BitReader, start: number): void {
    this.#lastStart = start;
    this.#lastData = this.output.length;
    try {
      this.coder.word(reader, this.output, start);
    } catch (error) {
      if (reader.remaining >= 0 || !(error instanceof DecodeError)) throw this.#located(error);
    }
    if (reader.remaining < 0) throw new DecodeError("the channel ends inside a word", start);
  }

  protected finish(): void {
    if (this.#lastStart < 0) throw new DecodeError("the channel holds no word");
    try {
      this.coder.finish?.(this.output);
    } catch (error) {
      throw this.#located(error);
    }
    const { bytes, length } = this.output;
    let marker = (length - 1) >> 3;
    while (marker >= 0 && bytes[marker] === 0) marker--;
    if (8 * marker < this.#lastData || bytes[marker] !== 0x80) {
      throw new DecodeError("the last word holds no end-of-data marker", this.#lastStart);
    }
    this.#lastData = 8 * marker;
  }

  /** The latest word is held back: it may turn out to be the last, and hold the marker. */
  protected take(): Uint8Array {
    const data = this.output.bytes.slice(0, this.#lastData >>> 3);
    this.output.drop(data.length);
    this.#lastData &= 7;
    return data;
  }

  #located(error: unknown): unknown {
    return error instanceof DecodeError ? new DecodeError(error.reason, this.#lastStart) : error;
  }
}

function sliceStarts(bytes: number): number[] {
  return Array.from({ length: Math.ceil(bytes / SLICE_BYTES) }, (_, i) => i * SLICE_BYTES);
}
