import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { packageFolders } from "./workspace.js";

/** @typedef {{ numPassedTests: number, numFailedTests: number, success: boolean }} Report */

const reportFiles = () => packageFolders().map((folder) => join(folder, ".reports", "tests.json"));

/** Removes the last run's reports, so that a package that crashes cannot count as passed. */
export function clearTotals() {
  for (const file of reportFiles()) rmSync(file, { force: true });
}

/** @returns {string} The sum of every package's vitest report. */
export function totals() {
  let passed = 0;
  let failed = 0;
  for (const file of reportFiles().filter(existsSync)) {
    /** @type {unknown} */
    const parsed = JSON.parse(readFileSync(file, "utf8"));
    const report = /** @type {Report} */ (parsed);
    passed += report.numPassedTests;
    // A test file that fails to load has no failed test of its own.
    failed += report.success ? 0 : Math.max(1, report.numFailedTests);
  }
  return `${passed} passed, ${failed} failed`;
}
