import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { format, getFileInfo, resolveConfig } from "prettier";
import { read, root } from "../workspace.js";

/** A committed file that a program writes. */
export interface Generated {
  /** From the root. */
  readonly path: string;
  readonly text: string;
}

export async function isCurrent(file: Generated): Promise<boolean> {
  return existsSync(join(root, file.path)) && read(file.path) === (await formatted(file));
}

export async function write(file: Generated): Promise<void> {
  mkdirSync(dirname(join(root, file.path)), { recursive: true });
  writeFileSync(join(root, file.path), await formatted(file));
  console.log(`wrote ${file.path}`);
}

async function formatted({ path, text }: Generated): Promise<string> {
  const filepath = join(root, path);
  if (!(await getFileInfo(filepath)).inferredParser) return text;
  return format(text, { ...(await resolveConfig(filepath)), filepath });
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
