export { binomial, factorial, fallingFactorial, multinomial } from "./counting.js";
export { product } from "./product.js";
export { tuples, type TupleOptions } from "./tuples.js";
