import ts from "typescript";

const CLAIM = /^\s*\/\/ (=>|throws) (.*)/;

/**
 * An example as a module that checks itself: `x; // => 1` asserts the value, and
 * `x; // throws RangeError: words` asserts the error and how its message starts.
 */
export function withAssertions(code: string): string {
  const file = ts.createSourceFile("example.js", code, ts.ScriptTarget.Latest, true);
  const edits: [start: number, end: number, text: string][] = [];
  const visit = (node: ts.Node): void => {
    const claim = CLAIM.exec(code.slice(node.end));
    if (claim && ts.isExpressionStatement(node)) {
      const text = assertion(node.expression.getText(), claim[1], claim[2]);
      edits.push([node.getStart(), node.end + claim[0].length, text]);
    } else node.forEachChild(visit);
  };
  visit(file);
  if (edits.length !== code.split(/\/\/ (?:=>|throws) /).length - 1) {
    throw new SyntaxError("a claim in this example follows no expression, so nothing checks it");
  }
  const checked = edits.reduceRight(
    (text, [start, end, edit]) => text.slice(0, start) + edit + text.slice(end),
    code,
  );
  return `import $assert from "node:assert/strict";\n${checked}`;
}

function assertion(expression: string, kind: string, claim: string): string {
  if (kind === "=>") return `$assert.deepEqual(${expression}, (${claim}\n));`;
  const matches = `(error) => String(error).startsWith(${JSON.stringify(claim)})`;
  return `await $assert.rejects(async () => ${expression}, ${matches});`;
}
