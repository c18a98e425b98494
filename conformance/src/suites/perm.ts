import { variants } from "@enumerant/perm/variants";
import { aketagawaLex } from "../papers/aketagawa-lex.js";
import { bonetLex } from "../papers/bonet-lex.js";
import { huPosition } from "../papers/hu-position.js";
import { huangInverse } from "../papers/huang-inverse.js";
import { meloSerial } from "../papers/melo-serial.js";
import { permutationReference } from "../references/permutations.js";
import type { Suite } from "./suite.js";

export const perm: Suite = {
  variants,
  papers: [aketagawaLex, bonetLex, huPosition, huangInverse, meloSerial],
  references: [permutationReference],
};
