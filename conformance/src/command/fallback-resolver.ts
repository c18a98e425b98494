import type { ResolveHook } from "node:module";

/** Lets a lone file import `@enumerant/*` with no install of its own: it gets this command's copy. */
export const resolve: ResolveHook = async (specifier, context, nextResolve) => {
  try {
    return await nextResolve(specifier, context);
  } catch (error) {
    if (!specifier.startsWith("@enumerant/")) throw error;
    return nextResolve(specifier, { ...context, parentURL: import.meta.url });
  }
};
