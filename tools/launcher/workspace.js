import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** @returns {string[]} The folder of every package in the workspace. */
export function packageFolders() {
  const nested = ["packages", "tools"].flatMap((parent) =>
    readdirSync(join(root, parent)).map((name) => join(root, parent, name)),
  );
  return [...nested, join(root, "conformance"), join(root, "examples")].filter((folder) =>
    existsSync(join(folder, "package.json")),
  );
}

/**
 * Runs the pinned pnpm through npx, which also puts it on the PATH for turbo.
 * @param {string[]} args
 * @param {import("node:child_process").StdioOptions} stdio
 * @returns {number} The exit code.
 */
export function pnpm(args, stdio = "inherit") {
  const pinned = /pnpm@[\d.]+/.exec(readFileSync(join(root, "package.json"), "utf8"))?.[0];
  const { status, error } = spawnSync("npx", ["--yes", pinned ?? "pnpm", ...args], {
    cwd: root,
    stdio,
    shell: process.platform === "win32",
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1" },
  });
  if (error) throw error;
  return status ?? 1;
}

/** Installs the dependencies unless the last install was of this same lockfile. */
export function install() {
  const stamp = join(root, "node_modules", ".lockfile-hash");
  const lockfile = readFileSync(join(root, "pnpm-lock.yaml"));
  const hash = createHash("sha256").update(lockfile).digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === hash) return;
  const flags = ["--frozen-lockfile", "--ignore-scripts", "--config.confirmModulesPurge=false"];
  // Standard output is kept for the results of the command that follows.
  const status = pnpm(["install", ...flags], ["ignore", 2, 2]);
  if (status !== 0) process.exit(status);
  writeFileSync(stamp, hash);
}
