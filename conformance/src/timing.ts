const ROUNDS = 21;
const ROUND_MS = 10;
const WARM_UP_MS = 100;
/** Slow work gets fewer rounds, to stay near this time for each task. */
const BUDGET_MS = 2000;
const FEWEST_ROUNDS = 3;

/** Holds the latest result, so that no engine can drop the work that made it. */
export const sink: { value: unknown } = { value: undefined };

/**
 * The nanoseconds for one call of each task, in its best round: other work on the machine can only
 * add time. The tasks take turns round by round, so that all of them meet the same quiet moments.
 */
export function timeTogether(tasks: readonly (() => unknown)[], roundMs = ROUND_MS): number[] {
  const warm = tasks.map((task) => timeRound(task, (WARM_UP_MS * roundMs) / ROUND_MS));
  const affordable = Math.floor((BUDGET_MS * 1e6) / Math.max(...warm));
  const rounds = Math.max(FEWEST_ROUNDS, Math.min(ROUNDS, affordable));
  // Rounds are about equally long for all: a short one would find a quiet moment more easily.
  const milliseconds = Math.max(roundMs, (0.8 * Math.max(...warm)) / 1e6);
  const samples = tasks.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    tasks.forEach((task, i) => samples[i].push(timeRound(task, milliseconds)));
  }
  return samples.map((times) => Math.min(...times));
}

function timeRound(task: () => unknown, milliseconds: number): number {
  const start = performance.now();
  let calls = 0;
  let elapsed: number;
  do {
    sink.value = task();
    calls++;
    elapsed = performance.now() - start;
  } while (elapsed < milliseconds);
  return (elapsed * 1e6) / calls;
}

/** A figure to three significant digits. */
export function threeDigits(value: number): string {
  return String(Number(value.toPrecision(3)));
}

/** A time in the unit that suits it, such as `1.25 ms`. */
export function formatTime(nanoseconds: number): string {
  const unit = Math.min(3, Math.max(0, Math.floor(Math.log10(nanoseconds) / 3)));
  return `${threeDigits(nanoseconds / 1000 ** unit)} ${["ns", "µs", "ms", "s"][unit]}`;
}
