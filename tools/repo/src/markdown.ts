import { filesUnder, packages, read } from "./workspace.js";

export interface CodeBlock {
  readonly language: string;
  readonly code: string;
  readonly line: number;
  /** The last second-level heading above it. */
  readonly section: string;
}

/** Every page of the manual, from the root. */
export function pages(): string[] {
  const readmes = [...packages().map(({ folder }) => folder), "examples"];
  return [
    "README.md",
    "CONTRIBUTING.md",
    ...readmes.map((folder) => `${folder}/README.md`),
    ...filesUnder("docs", ".md"),
  ];
}

export function codeBlocks(page: string): CodeBlock[] {
  const text = read(page);
  return Array.from(text.matchAll(/^( *)```(\w*)\n(.*?)^\1```$/gms), (match) => {
    const [, indent, language, code] = match;
    const above = text.slice(0, match.index);
    return {
      language,
      code: code.replaceAll(new RegExp(`^${indent}`, "gm"), ""),
      line: above.split("\n").length,
      section: [...above.matchAll(/^## (.*)$/gm)].at(-1)?.[1] ?? "",
    };
  });
}

/** The commands of a `console` block, each with what it must print. */
export function commandsOf(code: string): { command: string; output: string }[] {
  return code
    .split(/^\$ /m)
    .slice(1)
    .map((part) => {
      const end = part.search(/(?<!\\)\n/);
      return { command: part.slice(0, end), output: part.slice(end + 1).trimEnd() };
    });
}
