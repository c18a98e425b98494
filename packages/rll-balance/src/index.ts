export * from "./balanced/index.js";
