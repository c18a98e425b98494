import { mkdirSync, readFileSync, writeFileSync } from "node:fs";

const docs = new URL("../../../docs/", import.meta.url);

/** Replaces what stands between a figure's two markers in docs/performance.md. */
export function publishFigures(name: string, text: string): void {
  const page = new URL("performance.md", docs);
  const marked = new RegExp(`(<!-- ${name} -->)[^]*?(<!-- end -->)`);
  const old = readFileSync(page, "utf8");
  if (!marked.test(old)) throw new Error(`docs/performance.md has no <!-- ${name} --> marker`);
  writeFileSync(
    page,
    old.replace(marked, (_, open: string, close: string) => `${open}\n\n${text}\n\n${close}`),
  );
}

export function publishChart(family: string, svg: string): void {
  mkdirSync(new URL("charts", docs), { recursive: true });
  writeFileSync(new URL(`charts/${family}.svg`, docs), svg);
}
