import { defaultClientConditions, defineConfig } from "vite";

export default defineConfig({
  base: "./",
  resolve: { conditions: ["@enumerant/source", ...defaultClientConditions] },
  build: {
    cssCodeSplit: false,
    modulePreload: false,
    chunkSizeWarningLimit: 2000,
    rolldownOptions: { output: { format: "iife" } },
  },
  plugins: [
    {
      // A browser loads neither modules nor cross-origin requests into a page opened from disk.
      name: "classic-script",
      apply: "build",
      transformIndexHtml: {
        order: "post",
        handler: (html) => html.replace('type="module"', "defer").replaceAll(" crossorigin", ""),
      },
    },
  ],
});
