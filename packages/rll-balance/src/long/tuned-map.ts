import { bigintMap } from "./bigint-map.js";
import type { Design } from "./design.js";
import { WindowMap } from "./window-map.js";
import { windowTables } from "./window-tables.js";
import type { WordMap } from "./word.js";

/** The sliding window wherever the weights fit it. */
export function tunedMap(design: Design, weights: readonly bigint[]): WordMap {
  const tables = windowTables(design, weights);
  return tables ? new WindowMap(tables, design.dataBits) : bigintMap(design, weights);
}
