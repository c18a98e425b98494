import { permutations } from "@enumerant/perm";

const values = ["A", "2", "3", "4", "5", "6", "7", "8", "9", "10", "J", "Q", "K"];
export const cards = ["♠", "♥", "♦", "♣"].flatMap((suit) => values.map((value) => value + suit));

const decks = permutations(cards);

/** Every order is equally likely. */
export function shuffle(): string[] {
  return decks.random();
}

/** 52! is just under 2^226, so any deck fits in 29 bytes. */
export function save(deck: readonly string[]): Uint8Array {
  return decks.pack(deck);
}

export function load(bytes: Uint8Array): string[] {
  return decks.unpack(bytes);
}
