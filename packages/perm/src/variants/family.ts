export { permutationFamily } from "@enumerant/bignum-fast/kit";
