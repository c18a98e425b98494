import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

// Every package runs with this file, straight from its dependencies' sources.
export default defineConfig({
  ssr: { resolve: { conditions: ["@enumerant/source"] } },
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: [fileURLToPath(new URL("vitest.setup.js", import.meta.url))],
    reporters: [["default", { summary: false }], "json"],
    outputFile: ".reports/tests.json",
    isolate: false,
    maxWorkers: 1,
    // Only a guard against hangs: speed belongs to the benchmark.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
