import { rankingVariant } from "@enumerant/core/kit";
import { lyndonWords, necklaces } from "../necklaces.js";
import { lyndonFamily, necklaceFamily } from "./family.js";

const factories = [
  [necklaceFamily, necklaces],
  [lyndonFamily, lyndonWords],
] as const;

export const defaults = factories.map(([family, factory]) =>
  rankingVariant(family, {
    id: "default",
    order: "lex",
    method: "circles of blocks; one table a rank, and a few for an unrank",
    create: ({ n, density, q }) => factory(n, { density, q }),
  }),
);
