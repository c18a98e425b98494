import { myrvoldRuskeyCoding } from "../swap-orders.js";
import { paperVariant } from "./paper-variant.js";

export const myrvoldRuskey = paperVariant({
  id: "myrvold-ruskey",
  order: "myrvold-ruskey",
  method: "one division and one swap a place; O(n) steps",
  citation: 'Myrvold and Ruskey, "Ranking and Unranking Permutations in Linear Time", 2001',
  coding: myrvoldRuskeyCoding,
});
