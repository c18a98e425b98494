import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../workspace.js";

/** An empty project outside the checkout, as a user starts one. */
export class Project {
  readonly folder: string;

  constructor(folder: string) {
    this.folder = folder;
    mkdirSync(folder);
    this.write("package.json", JSON.stringify({ private: true, type: "module" }));
  }

  write(file: string, text: string): void {
    writeFileSync(join(this.folder, file), text);
  }

  install(...specifiers: string[]): void {
    this.run("npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...specifiers);
  }

  run(command: string, ...args: string[]): string {
    return run(this.folder, command, ...args);
  }

  /** Type-checks a file, the packages' own declarations included, under both ways of resolving. */
  typeCheck(file: string): void {
    const tsc = join(root, "node_modules/typescript/bin/tsc");
    const strict = [
      tsc,
      file,
      "--noEmit",
      "--strict",
      "--target",
      "es2022",
      "--skipDefaultLibCheck",
    ];
    this.run("node", ...strict, "--module", "nodenext");
    this.run("node", ...strict, "--module", "preserve", "--moduleResolution", "bundler");
  }
}

/** Returns a command's output, or throws an error that holds it. */
export function run(cwd: string, command: string, ...args: string[]): string {
  // What npm sets for this script would point an inner npm back at the checkout.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_config_(local_prefix|prefix|loglevel)|npm_package_.*|INIT_CWD)$/.test(name),
  );
  try {
    const env = Object.fromEntries(inherited);
    return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" }).trimEnd();
  } catch (error) {
    const { stdout = "", stderr = "" } = error as { stdout?: string; stderr?: string };
    throw new Error(`${command} ${args.join(" ")} failed:\n${stdout}${stderr}`, { cause: error });
  }
}
