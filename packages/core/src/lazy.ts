/** Puts off `build` until first use and keeps its result: how every table is made. */
export function lazy<T extends object>(build: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= build());
}
