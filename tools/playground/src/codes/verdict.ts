import { html, type Child } from "../page/dom.js";
import { counted, grouped } from "../page/format.js";
import type { Transmission } from "./transmit.js";

const BYTES_SHOWN = 400;
const BYTES_BEFORE = 80;

/** What the decoder made of the channel. */
export function verdict({ reception, flips, data: sent }: Transmission): Child[] {
  if ("refusal" in reception)
    return [banner("bad", "Refused", `DecodeError: ${reception.refusal}`)];
  const { data, wrongBits, repairs } = reception;
  const damage = counted(flips.length, "flipped bit");
  if (wrongBits > 0) {
    const spread = `${damage} left a valid channel, and changed ${counted(wrongBits, "data bit")}.`;
    return [banner("warning", "Spread", spread), excerpt(data, sent)];
  }
  if (flips.length === 0) return [banner("good", "Intact", "The decoder gives the data back.")];
  const symbols = repairs.reduce((sum, [, count]) => sum + count, 0);
  const repair = `${counted(symbols, "symbol")} in ${counted(repairs.length, "block")}`;
  return [
    banner(
      "good",
      "Corrected",
      `After ${damage} the decoder repaired ${repair}, and the data is intact.`,
    ),
  ];
}

function banner(tone: string, title: string, text: string): HTMLElement {
  return html("p", { class: `verdict ${tone}` }, html("b", {}, title), " ", text);
}

/** The decoded bytes from just before the first wrong one, with each wrong one marked. */
function excerpt(data: Uint8Array, sent: Uint8Array): HTMLElement {
  const firstWrong = data.findIndex((byte, i) => byte !== sent[i]);
  const from = Math.max(0, (firstWrong < 0 ? data.length : firstWrong) - BYTES_BEFORE);
  const bytes = Array.from(data.subarray(from, from + BYTES_SHOWN), (byte, i) => {
    const symbol = byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : "·";
    return byte === sent[from + i] ? symbol : html("mark", {}, symbol);
  });
  const more = from + BYTES_SHOWN < data.length && "…";
  return html(
    "p",
    { class: "decoded" },
    from > 0 && `(from byte ${grouped(from)}) `,
    ...bytes,
    more,
  );
}
