import { basename } from "node:path";
import loadWabt from "wabt";
import { filesUnder, packages, read } from "../workspace.js";
import type { Generated } from "./generated.js";

/** Each `name.wat` in a package, assembled and embedded as `name-binary.ts`. */
export async function wasmBinaries(): Promise<Generated[]> {
  const wabt = await loadWabt();
  const sources = packages().flatMap(({ folder }) => filesUnder(`${folder}/src`, ".wat"));
  return sources.map((source) => {
    const module = wabt.parseWat(source, read(source), { simd: true });
    module.validate();
    const base64 = Buffer.from(module.toBinary({}).buffer).toString("base64");
    return {
      path: source.replace(/\.wat$/, "-binary.ts"),
      text:
        `// Assembled from ${basename(source)} by \`npm run generate\`.\n` +
        `export const binary = "${base64}";\n`,
    };
  });
}
