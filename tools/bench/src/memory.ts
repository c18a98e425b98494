import { execFileSync } from "node:child_process";
import { threeDigits } from "./timing.js";

/** The peak resident bytes that a module's code adds to a fresh process, after its imports. */
export function peakMemory(imports: string, code: string): number {
  const peak = "1024 * process.resourceUsage().maxRSS";
  // The peak is inherited from this large process on Linux, so the child reads its own high mark.
  const ownPeak = `(process.platform === "linux"
    ? 1024 * /VmHWM:\\s*(\\d+)/.exec(process.getBuiltinModule("fs").readFileSync("/proc/self/status"))[1]
    : ${peak})`;
  const program = `${imports}; const idle = ${ownPeak}; { ${code} } console.log(${ownPeak} - idle);`;
  const args = ["--input-type=module", "--eval", program];
  return Number(execFileSync(process.execPath, args, { cwd: import.meta.dirname }));
}

export function formatMemory(bytes: number): string {
  return `${threeDigits(bytes / 1e6)} MB`;
}
