import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import { builtinModules } from "node:module";
import tseslint from "typescript-eslint";

/** A library may import only from the layers before its own. */
const layers = [
  ["core"],
  ["bignum-fast"],
  ["perm", "combination", "derangement", "necklace"],
  ["cw-geometric", "cw-gap", "rll-balance"],
];

/** @type {import("eslint").Linter.Config[]} */
const libraryRules = layers.flatMap((layer, depth) =>
  layer.map((name) => ({
    files: [`packages/${name}/src/**`],
    rules: {
      "no-restricted-globals": ["error", "process", "Buffer"],
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: `^(?!\\.|@enumerant/(${layers.slice(0, depth).flat().join("|")})(/|$))`,
              message: "A library imports only from earlier layers, and nothing from Node or npm.",
            },
            { group: ["../**/src/**"], message: "Import another package by its name." },
          ],
        },
      ],
    },
  })),
);

export default defineConfig(
  { ignores: ["**/dist", "**/.turbo"] },
  js.configs.recommended,
  tseslint.configs.strictTypeChecked,
  {
    languageOptions: {
      parserOptions: { project: "tsconfig.json", tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      eqeqeq: "error",
      "no-undef": "off",
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      "@typescript-eslint/no-unnecessary-condition": [
        "error",
        { allowConstantLoopConditions: true },
      ],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  {
    files: ["**/*.ts"],
    ignores: ["**/test/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  libraryRules,
  {
    // The playground runs the suite in a browser, so only the command may use Node.
    files: ["conformance/src/**"],
    ignores: ["conformance/src/command/**"],
    rules: { "no-restricted-imports": ["error", { paths: builtinModules, patterns: ["node:*"] }] },
  },
  {
    // Tests carry no annotations and pass wrong kinds of value on purpose.
    files: ["**/test/**"],
    rules: Object.fromEntries(
      [
        ...["argument", "assignment", "call", "member-access", "return"].map(
          (use) => `no-unsafe-${use}`,
        ),
        "restrict-plus-operands",
        "restrict-template-expressions",
      ].map((rule) => [`@typescript-eslint/${rule}`, "off"]),
    ),
  },
);
