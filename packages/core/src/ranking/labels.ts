import { checkLimit, expected } from "../checks.js";
import { limits } from "../limits.js";
import { show } from "../show.js";
import type { Ranking } from "./api.js";
import { createView } from "./view.js";

/** Distinct values that stand for 0, 1, 2 and so on. They match as the keys of a `Map` do. */
export class Labels<T> {
  readonly values: readonly T[];
  readonly elements = new Map<T, number>();

  constructor(name: string, values: readonly T[]) {
    checkLimit(`${name}.length`, values.length, limits.length, "labels");
    this.values = [...values];
    for (const value of this.values) {
      if (this.elements.has(value)) {
        throw new RangeError(
          `${name}: expected distinct labels, got ${show(value)} twice; ` +
            "for repeats use arrangements(values) from @enumerant/combination",
        );
      }
      this.elements.set(value, this.elements.size);
    }
  }
}

/** `inner` with labels for elements: one set for all places, or one for each place. */
export function withLabels<T>(inner: Ranking, labels: Labels<T> | Labels<T>[]): Ranking<T> {
  const perPlace = Array.isArray(labels);
  const at = (place: number): Labels<T> => (perPlace ? labels[place] : labels);
  const fixedLength = (inner as { length?: number }).length;
  const longest = fixedLength ?? at(0).values.length;
  return createView(inner, {
    longest,
    nameElement: perPlace ? undefined : (element) => show(labels.values[element]),
    read(item) {
      if (item.length > longest) {
        const length = `length ${fixedLength === undefined ? "at most " : ""}${longest}`;
        throw new RangeError(expected("item", length, item.length));
      }
      return Array.from({ length: item.length }, (_, place) => {
        const element = at(place).elements.get(item[place]);
        if (element !== undefined) return element;
        throw new RangeError(expected(`item[${place}]`, "one of the labels", item[place]));
      });
    },
    write(item, out) {
      for (let place = 0; place < item.length; place++) out[place] = at(place).values[item[place]];
      if (out.length > item.length) out.length = item.length;
    },
  });
}

/** Serves a factory whose first argument is either `n` or the user's own values. */
export function overValues<T>(
  source: number | readonly T[],
  create: (n: number) => Ranking,
): Ranking<T> | Ranking {
  if (typeof source === "number") return create(source);
  if (!Array.isArray(source)) {
    throw new TypeError(expected("n", "a number or an array of values", source));
  }
  return withLabels(create(source.length), new Labels<T>("values", source));
}
