const EXACT_DIGITS = 18;

export function grouped(value: number | bigint): string {
  return value.toLocaleString("en");
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : plural}`;
}

/** A whole number given by its digits: exact if it is short, else its first digits and magnitude. */
export function magnitude(digits: string): string {
  if (digits.length <= EXACT_DIGITS) return grouped(BigInt(digits));
  const exponent = String(digits.length - 1).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]);
  return `${digits[0]}.${digits.slice(1, 4)}… × 10${exponent}`;
}

/** Text with its middle left out, if it is longer than `most`. */
export function abridged(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most / 2)}…${text.slice(1 - most / 2)}` : text;
}
