/**
 * Runs tasks side by side and yields their results in order. At most `window` are started and not
 * yet yielded, so a slow reader holds the work back. A result never waits for the next task to
 * arrive, and a failure, of a task or of their source, comes after all the results before it.
 */
export async function* inOrder<Task, Result>(
  tasks: AsyncIterable<Task> | Iterable<Task>,
  run: (task: Task) => Promise<Result>,
  window: number,
): AsyncGenerator<Result> {
  const source =
    Symbol.asyncIterator in tasks ? tasks[Symbol.asyncIterator]() : tasks[Symbol.iterator]();
  const start = async (): Promise<{ result: Result } | undefined> => {
    const next = await source.next();
    return next.done ? undefined : { result: await run(next.value) };
  };
  const started: ReturnType<typeof start>[] = [];
  while (true) {
    while (started.length < window) {
      const slot = start();
      // Its failure is thrown in its turn, or never if an earlier one ends the run.
      slot.catch(() => undefined);
      started.push(slot);
    }
    const done = await started.shift();
    if (!done) return;
    yield done.result;
  }
}
