import { threeDigits } from "@enumerant/conformance/timing";
import { execFileSync } from "node:child_process";

/** Nanoseconds, and peak resident bytes. */
export interface Usage {
  readonly time: number;
  readonly memory: number;
}

/** An expression for a process's peak. On Linux `maxRSS` starts at the peak of its large parent. */
export const OWN_PEAK = `(1024 * (process.platform === "linux"
  ? /VmHWM:\\s*(\\d+)/.exec(process.getBuiltinModule("fs").readFileSync("/proc/self/status"))[1]
  : process.resourceUsage().maxRSS))`;

/** What a module's code adds to a fresh process, after its imports. */
export function usageOf(imports: string, code: string, nodeFlags: string[] = []): Usage {
  const program = `${imports};
    const idle = ${OWN_PEAK}, start = performance.now();
    { ${code} }
    console.log(JSON.stringify({ time: 1e6 * (performance.now() - start), memory: ${OWN_PEAK} - idle }));`;
  const args = [...nodeFlags, "--input-type=module", "--eval", program];
  return JSON.parse(
    String(execFileSync(process.execPath, args, { cwd: import.meta.dirname })),
  ) as Usage;
}

export function peakMemory(imports: string, code: string): number {
  return usageOf(imports, code).memory;
}

export function formatMemory(bytes: number): string {
  return `${threeDigits(bytes / 1e6)} MB`;
}
