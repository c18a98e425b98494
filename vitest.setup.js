import fc from "fast-check";

// A fixed seed makes every property repeatable.
fc.configureGlobal({ seed: 1973 });
