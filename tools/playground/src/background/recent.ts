const KEPT = 4;

/** Remembers the last few results of `make`, so that stepping through ranks builds tables once. */
export function recent<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const kept = new Map<string, Value>();
  return (key) => {
    const text = JSON.stringify(key);
    const value = kept.get(text) ?? make(key);
    kept.delete(text);
    kept.set(text, value);
    if (kept.size > KEPT) kept.delete([...kept.keys()][0]);
    return value;
  };
}
