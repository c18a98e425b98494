/** New values by key; `undefined` removes one. */
export type Changes = Readonly<Record<string, string | undefined>>;

export interface View {
  readonly controls: HTMLElement;
  readonly output: HTMLElement;
  /** Brings both into line with the view's store. */
  render(): void;
}

/** One view's state, as typed. It lives after the `#` of the address, which no server is sent. */
export class Store {
  readonly name: string;
  readonly #changed: () => void;
  #values = new URLSearchParams();

  constructor(name: string, changed: () => void) {
    this.name = name;
    this.#changed = changed;
  }

  get hash(): string {
    return this.#values.size > 0 ? `#${this.name}?${this.#values.toString()}` : `#${this.name}`;
  }

  load(query: string): void {
    this.#values = new URLSearchParams(query);
  }

  get(key: string): string | undefined {
    return this.#values.get(key) ?? undefined;
  }

  set(changes: Changes): void {
    for (const [key, value] of Object.entries(changes)) {
      if (value === undefined) this.#values.delete(key);
      else this.#values.set(key, value);
    }
    this.#changed();
  }

  /** Like `set`, but forgets all else. */
  reset(values: Changes): void {
    this.load("");
    this.set(values);
  }
}
