import type { RepairListener } from "@enumerant/core";

/** How many damaged blocks are named; the rest are only counted. */
const MOST_NAMED = 5;

/** What was put right while a stream was decoded. */
export class Repairs {
  blocks = 0;
  symbols = 0;
  /** Parts of the file around the channel bits. */
  readonly parts: string[] = [];
  readonly #positions: number[] = [];

  readonly listener: RepairListener = (position, symbols) => {
    if (this.blocks++ < MOST_NAMED) this.#positions.push(position);
    this.symbols += symbols;
  };

  /** One line for each kind of repair. */
  describe(): string[] {
    const lines = this.parts.map((part) => `repaired the ${part}`);
    if (this.blocks === 0) return lines;
    const where = this.#positions.join(", ") + (this.blocks > MOST_NAMED ? " and later" : "");
    const amount = `${counted(this.symbols, "symbol")} in ${counted(this.blocks, "block")}`;
    return [...lines, `repaired ${amount}, starting at channel bit ${where}`];
  }
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
