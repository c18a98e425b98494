import { variants } from "@enumerant/cw-geometric/variants";
import { tianDissection } from "../papers/tian-dissection.js";
import type { Suite } from "./suite.js";

export const cwGeometric: Suite = {
  variants,
  papers: [tianDissection],
  references: [],
  codeSizes: [
    {
      code: "dissection",
      small: [
        { n: 2, w: 1 },
        { n: 7, w: 2 },
        { n: 7, w: 3 },
        { n: 10, w: 4 },
        { n: 6, w: 5 },
      ],
      large: [
        { n: 1000, w: 2 },
        { n: 4099, w: 8 },
        { n: 100, w: 64 },
      ],
    },
  ],
};
