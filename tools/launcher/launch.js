// The entry of every root script. It needs only Node to start, and installs and compiles the rest.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { compile } from "./compile.js";
import { clearTotals, totals } from "./totals.js";
import { install, pnpm, root } from "./workspace.js";

/** @type {Record<string, string>} Our own programs, run in the user's folder. */
const programs = {
  enumerant: "packages/cli/dist/main.js",
  conformance: "conformance/dist/command/main.js",
  bench: "tools/bench/dist/main.js",
  generate: "tools/repo/dist/generate/main.js",
  "new-variant": "tools/repo/dist/new-variant/main.js",
  "check-install": "tools/repo/dist/check-install/main.js",
};

/** @type {Record<string, string[]>} Arguments to pnpm, run at the root. */
const tasks = {
  test: ["exec", "turbo", "run", "test", "--continue", "--concurrency=2"],
  build: ["exec", "turbo", "run", "build", "--filter=./packages/*", "--filter=./conformance"],
  lint: ["exec", "eslint", "--max-warnings=0"],
  format: ["exec", "prettier", "--log-level=warn", "--write", "."],
  typecheck: ["exec", "tsc", "-p", "tsconfig.source.json"],
  changeset: ["exec", "changeset"],
  pnpm: [],
};

const [name, ...args] = process.argv.slice(2);
// pnpm itself must run even when the lockfile is out of date: it is what updates it.
if (name !== "pnpm") install();

if (name in programs) {
  await compile();
  const program = join(root, programs[name]);
  process.chdir(process.env.INIT_CWD ?? ".");
  // Running in this process leaves signals, pipes and the exit code to the program itself.
  process.argv = [process.argv[0], program, ...args];
  await import(pathToFileURL(program).href);
} else if (name === "test") {
  await compile();
  clearTotals();
  process.exitCode = pnpm([...tasks.test, ...args]);
  console.log(totals());
} else {
  process.exitCode = pnpm([...tasks[name], ...args]);
}
