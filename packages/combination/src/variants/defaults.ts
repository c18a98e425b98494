import { rankingVariant } from "@enumerant/core/kit";
import { combinations } from "../combinations.js";
import { combinationOrders } from "../selection/selection.js";
import { combinationFamily } from "./families.js";

const BY_DENSITY = "guided tables, steps by ratio or divide and conquer, by size and density";

export const defaults = combinationOrders.map((order) =>
  rankingVariant(combinationFamily, {
    id: "default",
    order,
    method: BY_DENSITY,
    create: ({ n, k }) => combinations(n, k, { order }),
  }),
);
