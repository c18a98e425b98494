export { dissectionCode } from "./dissection-code.js";
