import { publicSurface, type Exported, type Surface } from "../exported.js";
import { packages } from "../workspace.js";
import { NOTICE, type Generated } from "./generated.js";

/** The API manual, a page for each package, and each package's report of its public types. */
export function apiDocs(): Generated[] {
  const surface = publicSurface();
  const documented = packages().filter(({ exports }) => exports);
  const pageOf = (name: string): string => `${name.split("/")[1]}.md`;
  const index = [
    "# API",
    NOTICE,
    "A package's main entry holds the tuned code, `/variants` the papers' own algorithms, and " +
      "`/kit` what the author of a new scheme builds with.",
    documented
      .map(({ name, description }) => `- [${name}](api/${pageOf(name)}): ${description}`)
      .join("\n"),
  ];
  return [
    { path: "docs/api.md", text: index.join("\n\n") },
    ...documented.flatMap(({ name, folder }) => {
      const entries = surface.filter(({ source }) => source.startsWith(`${folder}/`));
      const page = [`# API of ${name}`, NOTICE, ...entries.flatMap(manualSection)];
      const report = [
        `# Public types of ${name}`,
        NOTICE,
        "A line that changes or goes here may break users' programs.",
        ...entries.flatMap(reportSection),
      ];
      return [
        { path: `docs/api/${pageOf(name)}`, text: page.join("\n\n") },
        { path: `${folder}/api-report.md`, text: report.join("\n\n") },
      ];
    }),
  ];
}

function fenced(language: string, code: string): string {
  return `\`\`\`${language}\n${code}\n\`\`\``;
}

function manualSection({ specifier, exports }: Surface): string[] {
  const entry = ({ name, declaration, documentation, examples }: Exported): string[] => [
    `### ${name}`,
    documentation,
    fenced("ts", declaration),
    ...examples.map((example) => fenced("js", example)),
  ];
  const valuesFirst = exports.toSorted((a, b) => Number(b.isValue) - Number(a.isValue));
  return [`## ${specifier}`, ...valuesFirst.flatMap(entry)];
}

function reportSection({ specifier, exports }: Surface): string[] {
  const types = [...new Set(exports.flatMap((each) => each.types))];
  const names = exports.map(({ name, isValue }) => (isValue ? name : `type ${name}`));
  return [
    `## ${specifier}`,
    fenced("ts", [`export { ${names.join(", ")} };`, ...types].join("\n")),
  ];
}
