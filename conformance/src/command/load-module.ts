import { register } from "node:module";
import { pathToFileURL } from "node:url";
import { messageOf } from "../laws/law.js";
import type { OutsideVariant } from "../outside-variant.js";

/** The variants that a file exports as `variants`, as `variant` or by default. */
export async function loadVariants(path: string): Promise<OutsideVariant[]> {
  register("./fallback-resolver.js", import.meta.url);
  let loaded: Partial<Record<string, OutsideVariant | OutsideVariant[]>>;
  try {
    loaded = (await import(pathToFileURL(path).href)) as typeof loaded;
  } catch (error) {
    throw new RangeError(`cannot load ${path}: ${messageOf(error)}`, { cause: error });
  }
  const found = [loaded.variants ?? loaded.variant ?? loaded.default ?? []].flat();
  if (found.length > 0) return found;
  throw new RangeError(`${path}: expected an export named variants, variant or default`);
}
