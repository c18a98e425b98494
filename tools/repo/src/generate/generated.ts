/** A committed file that is made from the source. */
export interface Generated {
  /** From the root. */
  readonly path: string;
  readonly text: string;
}

export const NOTICE = "<!-- Written by `npm run generate`. Edit its sources, not this file. -->";

/** A Markdown table. */
export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|").replaceAll("\n", " ")).join(" | ")} |`;
  return [header, header.map(() => "---"), ...rows].map(line).join("\n");
}

/** Plain text as Markdown that shows it unchanged. */
export function plain(text: string): string {
  return text.replace(/[*_<[\\]/g, "\\$&");
}
