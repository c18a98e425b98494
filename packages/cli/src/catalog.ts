import type { CodeVariant, RankingVariant, Variant } from "@enumerant/core";
import { schemeName } from "@enumerant/core/kit";
import { UsageError } from "./errors.js";
import { sources, type Address } from "./sources.js";
import { choose } from "./text/nearest.js";

const lists = await Promise.all(sources.map(async (load) => (await load()).variants));

export const variants: readonly Variant[] = lists.flat();

/** The variants of each family or code, by its name. */
export type Catalog<V extends Variant = Variant> = ReadonlyMap<string, readonly V[]>;

/** Another name for the family whose labels may repeat, as in the library. */
export const ARRANGEMENTS = "arrangements";

export const families: Catalog<RankingVariant> = withArrangements(
  byName(variants.filter((variant) => variant.kind === "ranking")),
);
export const codes: Catalog<CodeVariant> = byName(
  variants.filter((variant) => variant.kind === "code"),
);

export function addressOf(variant: Variant): Address {
  const source = lists.findIndex((list) => list.includes(variant));
  return [source, lists[source].indexOf(variant)];
}

function byName<V extends Variant>(list: readonly V[]): Map<string, V[]> {
  const names = new Set(list.map(schemeName));
  return new Map(
    [...names].map((name) => [name, list.filter((each) => schemeName(each) === name)]),
  );
}

function withArrangements(catalog: Map<string, RankingVariant[]>): Catalog<RankingVariant> {
  const repeated = [...catalog.values()].find(([{ labels }]) => labels === "repeated");
  return repeated ? catalog.set(ARRANGEMENTS, repeated) : catalog;
}

/** The variants of the family or code that a user named. */
export function lookUp<V extends Variant>(
  what: string,
  catalog: Catalog<V>,
  name: string | undefined,
): readonly V[] {
  return catalog.get(choose(what, name, [...catalog.keys()])) ?? [];
}

/** A family's orders, the default first. */
export function ordersOf(family: readonly RankingVariant[]): string[] {
  return [...new Set(family.map(({ order }) => order))];
}

/** The variants with an id, by default the tuned ones. There is at least one. */
export function withId<V extends Variant>(candidates: readonly V[], id = "default"): V[] {
  choose("--variant", id, [...new Set(candidates.map((variant) => variant.id))]);
  return candidates.filter((variant) => variant.id === id);
}

/** The variant that `--order` and `--variant` select. An id alone implies its order. */
export function selectVariant(
  family: readonly RankingVariant[],
  flags: { readonly order?: string; readonly variant?: string },
): RankingVariant {
  const orders = ordersOf(family);
  const named = withId(family, flags.variant);
  if (flags.order === undefined && named.length === 1) return named[0];
  const order = choose("--order", flags.order ?? orders[0], orders);
  const variant = named.find((each) => each.order === order);
  if (variant) return variant;
  throw new UsageError(
    `--variant ${named[0].id} needs --order ${ordersOf(named).join(" or ")}, not ${order}`,
  );
}
