import type { CodeVariant, RankingVariant, Variant } from "@enumerant/core";

/** What a new variant's file is made from. */
export interface Plan {
  readonly id: string;
  /** The tuned variant that the new one must agree with. */
  readonly standard: Variant;
  /** Whether its factory takes an `order`. */
  readonly hasOrders: boolean;
  /** The descriptor of its family or code: its name, and where the new file imports it from. */
  readonly shared: { readonly name: string; readonly specifier: string };
}

export function camelCase(name: string): string {
  return name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** A variant that passes as it stands, by calling the default where the new algorithm is to go. */
export function variantSource(plan: Plan): string {
  const { standard } = plan;
  return standard.kind === "code" ? codeSource(plan, standard) : rankingSource(plan, standard);
}

function opening({ id, shared }: Plan, factory: string, define: string, more = ""): string {
  return `import { ${define}${more} } from "@enumerant/core/kit";
    import { ${factory} } from "../index.js";
    import { ${shared.name} } from "${shared.specifier}";

    export const ${camelCase(id)}Variant = ${define}(${shared.name}, {
      id: "${id}",
      // Say what the method is and what it costs. Add a \`citation\` if it has a source, and
      // \`sizes\` with \`supports\` if it takes only some parameters.
      method: "the default's method",`;
}

function codeSource(plan: Plan, { code, corrects }: CodeVariant): string {
  const factory = `${camelCase(code)}Code`;
  const [given, options] = corrects
    ? ["parameters, onRepair", "{ ...parameters, onRepair }"]
    : ["parameters", "parameters"];
  return `${opening(plan, factory, "codeVariant")}
    // Return the kit's \`createCode(kernel)\` instead, with a kernel that emits the same bits.
    create: (${given}) => ${factory}(${options}),
  });`;
}

function rankingSource(plan: Plan, { family, order, parameters, item }: RankingVariant): string {
  const factory = camelCase(family);
  const names = (required: boolean): string[] =>
    parameters.filter((each) => (each.required ?? false) === required).map(({ name }) => name);
  const options = [...names(false), ...(plan.hasOrders ? [`order: "${order}"`] : [])];
  const given = [...names(true), ...(options.length > 0 ? [`{ ${options.join()} }`] : [])];
  return `${opening(plan, factory, "rankingVariant", ", withAlgorithm")}
    order: "${order}",
    create({ ${parameters.map(({ name }) => name).join()} }) {
      const standard = ${factory}(${given.join()});
      return withAlgorithm(standard, {
        // Put the new algorithm in place of these two calls.
        rank: (item) => standard.rank(item),
        unrank: (rank) => standard.unrank(rank),
      }${item === "set" ? ", { unordered: true }" : ""});
    },
  });`;
}
