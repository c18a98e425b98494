import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Bits, DecodeError } from "../src/index.js";
import { BitReader, BitWriter, createCode } from "../src/kit.js";

/** Three data bits, a parity bit, and then `padding` zeros. */
function parityCode(padding = 0) {
  const parity = (value) => (0x96 >> value) & 1;
  return createCode({
    rate: 3 / (4 + padding),
    dataWindow: 3,
    channelWindow: 4 + padding,
    encoder: () => ({
      word(data, channel) {
        const value = data.read(3);
        channel.write(2 * value + parity(value), 4);
        channel.skip(padding);
      },
    }),
    decoder: () => ({
      word(channel, data) {
        const value = channel.read(3);
        if (channel.read(1) !== parity(value)) throw new DecodeError("bad parity");
        channel.position += padding;
        data.write(value, 3);
      },
    }),
  });
}

async function through(stream, chunks) {
  const pieces = [];
  for await (const piece of ReadableStream.from(chunks).pipeThrough(stream)) pieces.push(piece);
  return pieces;
}

const bitStrings = fc.string({ unit: fc.constantFrom("0", "1"), maxLength: 100, size: "max" });

describe("Bits", () => {
  test("packs the first bit on top", () => {
    const bits = Bits.from("011000001");
    expect([bits.length, [...bits.bytes], bits.at(1)]).toEqual([9, [0x60, 0x80], 1]);
    expect(String(Bits.from([0, 1, 1, 0]))).toBe("0110");
    expect([...new Bits(Uint8Array.of(255, 255), 3).bytes]).toEqual([0xe0]);
  });

  test("refuses what is not a bit", () => {
    expect(() => Bits.from("012")).toThrow('source[2]: expected 0 or 1, got "2"');
    expect(() => Bits.from([0, "1"])).toThrow(TypeError);
    expect(() => Bits.from("01").at(2)).toThrow(RangeError);
  });

  test("joins pieces of any lengths", () => {
    fc.assert(
      fc.property(fc.array(bitStrings), (texts) => {
        expect(String(Bits.concat(texts.map((text) => Bits.from(text))))).toBe(texts.join(""));
      }),
    );
  });

  test("fields of any width are read as they were written", () => {
    fc.assert(
      fc.property(fc.array(bitStrings), (texts) => {
        const values = texts.map((text) => BigInt(`0b0${text}`));
        const writer = new BitWriter();
        texts.forEach((text, i) => writer.writeBigint(values[i], text.length));
        expect(String(new Bits(writer.bytes, writer.length))).toBe(texts.join(""));
        const reader = new BitReader(writer.bytes, writer.length);
        expect(texts.map((text) => reader.readBigint(text.length))).toEqual(values);
      }),
    );
  });
});

test.each([63, 64, 65, 4064, 4096, 4097])(
  "a field of %i bits is read as it was written",
  (width) => {
    fc.assert(
      fc.property(fc.bigInt(0n, 2n ** BigInt(width) - 1n), (value) => {
        const writer = new BitWriter();
        writer.write(5, 3);
        writer.writeBigint(value, width);
        const text = `101${value.toString(2).padStart(width, "0")}`;
        expect(String(new Bits(writer.bytes, writer.length))).toBe(text);
        expect(new BitReader(writer.bytes, writer.length, 3).readBigint(width)).toBe(value);
      }),
      { numRuns: 20 },
    );
  },
);

describe("framing", () => {
  const code = parityCode();

  test("is the data, a 1, then zeros to the end of the word", () => {
    expect(String(code.encode(new Uint8Array()))).toBe("1001");
    expect(String(code.encode(Uint8Array.of(0b11100001)))).toBe("111100000110");
  });

  test.each([
    ["", "holds no word", 0],
    ["0000", "no end-of-data marker", 0],
    ["10010000", "no end-of-data marker", 4],
    ["0101", "no end-of-data marker", 0],
    ["1111000001", "ends inside a word", 8],
    ["111100010110", "bad parity", 4],
  ])("refuses %j", (channel, reason, position) => {
    expect(() => code.decode(Bits.from(channel))).toThrow(
      expect.objectContaining({ position, reason: expect.stringContaining(reason) }),
    );
  });

  test("ignores what follows the last bit in its bytes", () => {
    for (const bytes of [Uint8Array.of(0x9f), Uint8Array.of(0x90, 0xff)]) {
      expect(code.decode(Object.assign(Bits.from("1001"), { bytes }))).toEqual(new Uint8Array());
    }
  });

  test("refuses the wrong kind of input", () => {
    expect(() => code.encode("text")).toThrow(TypeError);
    expect(() => code.decode("1001")).toThrow(TypeError);
  });
});

describe("streams", () => {
  test("give the same result however they are cut", async () => {
    const code = parityCode(1);
    await fc.assert(
      fc.asyncProperty(fc.array(fc.uint8Array()), fc.nat(20), async (chunks, cut) => {
        const data = Uint8Array.from(chunks.flatMap((chunk) => [...chunk]));
        const channel = String(Bits.concat(await through(code.encoder(), chunks)));
        expect(channel).toBe(String(code.encode(data)));
        const pieces = channel.match(new RegExp(`.{1,${cut + 1}}`, "g")).map((p) => Bits.from(p));
        const decoded = await through(code.decoder(), pieces);
        expect(decoded.flatMap((piece) => [...piece])).toEqual([...data]);
      }),
    );
  });

  test("hand out a hugely expanded chunk in small pieces", async () => {
    const pieces = await through(parityCode(9996).encoder(), [new Uint8Array(300)]);
    expect(pieces.reduce((sum, piece) => sum + piece.length, 0)).toBe(801 * 10_000);
    expect(Math.max(...pieces.map((piece) => piece.bytes.length))).toBeLessThan(70_000);
  });

  test("take a chunk of several slices, both ways", async () => {
    const code = parityCode();
    const data = new Uint8Array(1_100_000).map((_, i) => i % 251);
    const channel = Bits.concat(await through(code.encoder(), [data]));
    expect(Buffer.compare(channel.bytes, code.encode(data).bytes)).toBe(0);
    const decoded = await through(code.decoder(), [channel]);
    expect(Buffer.compare(Buffer.concat(decoded), data)).toBe(0);
  });

  test("report where the bad word starts in the whole stream", async () => {
    const chunks = ["0000000000", "0000", "00", "0001", "1001"].map((text) => Bits.from(text));
    await expect(through(parityCode().decoder(), chunks)).rejects.toMatchObject({ position: 16 });
    await expect(through(parityCode().encoder(), ["text"])).rejects.toThrow(TypeError);
  });
});
