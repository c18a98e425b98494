import { build } from "esbuild";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { root } from "./workspace.js";

export interface Bundle {
  readonly code: string;
  readonly gzipped: number;
  /** The source files that left code in it, from the root. */
  readonly sources: readonly string[];
}

/** What a module's code costs in a browser bundle. */
export async function bundleOf(contents: string): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: join(root, "tools/repo") },
    absWorkingDir: root,
    conditions: ["@enumerant/source"],
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    target: "es2022",
    metafile: true,
    write: false,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return {
    code: outputFiles[0].text,
    gzipped: gzipSync(outputFiles[0].contents, { level: 9 }).length,
    sources: Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0),
  };
}
