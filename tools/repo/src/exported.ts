import { join } from "node:path";
import ts from "typescript";
import { entriesOf, packages, root, type Entry } from "./workspace.js";

/** One name that an entry exports. */
export interface Exported {
  readonly name: string;
  /** Whether it exists at run time, and not only as a type. */
  readonly isValue: boolean;
  /** Its declaration as the published types have it, with the doc comments of its members. */
  readonly declaration: string;
  /** The same with no comments, and with the private types that it depends on. */
  readonly types: readonly string[];
  readonly documentation: string;
  readonly examples: readonly string[];
}

export interface Surface extends Entry {
  readonly exports: readonly Exported[];
}

/** What every public entry exports, read from the declarations that the compiler emits. */
export function publicSurface(): Surface[] {
  const entries = packages().flatMap(entriesOf);
  const program = declarationProgram(entries.map(({ source }) => join(root, source)));
  const checker = program.getTypeChecker();
  const target = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const symbols = entries.map(({ source }) => {
    const file = program.getSourceFile(declarationOf(join(root, source)));
    const module = file && checker.getSymbolAtLocation(file);
    return module ? checker.getExportsOfModule(module) : [];
  });
  const exported = new Set(symbols.flat().map(target));

  /** The symbol, and every unexported one of ours that its declaration names. */
  function reach(symbol: ts.Symbol, found = new Set([symbol])): Set<ts.Symbol> {
    const visit = (node: ts.Node): void => {
      const named = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
      const other = named && target(named);
      if (other && !found.has(other) && !exported.has(other) && statementsOf(other).length > 0) {
        reach(other, found.add(other));
      }
      node.forEachChild(visit);
    };
    statementsOf(symbol).forEach(visit);
    return found;
  }

  const describe = (alias: ts.Symbol): Exported => {
    const symbol = target(alias);
    const tags = symbol.getJsDocTags(checker).filter(({ name }) => name === "example");
    const texts = statementsOf(symbol).map((statement) => statement.getText());
    return {
      name: alias.name,
      isValue: (symbol.flags & ts.SymbolFlags.Value) !== 0,
      declaration: texts.map(bare).join("\n"),
      types: [...reach(symbol)].flatMap(statementsOf).map(withoutComments),
      documentation: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
      examples: tags.map(({ text }) => ts.displayPartsToString(text)),
    };
  };
  return entries.map((entry, i) => ({
    ...entry,
    exports: symbols[i].map(describe).sort((a, b) => a.name.localeCompare(b.name, "en")),
  }));
}

function declarationOf(source: string): string {
  return source.replace(/\.ts$/, ".d.ts");
}

/** A program over the emitted declarations, which are kept in memory beside their sources. */
function declarationProgram(sources: readonly string[]): ts.Program {
  const config: unknown = ts.readConfigFile(join(root, "tsconfig.base.json"), (path) =>
    ts.sys.readFile(path),
  ).config;
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const emitted = new Map<string, string>();
  ts.createProgram(sources, { ...options, emitDeclarationOnly: true }).emit(
    undefined,
    (path, text) => emitted.set(path, text),
  );
  const host = ts.createCompilerHost(options, true);
  const readFile = host.readFile.bind(host);
  host.readFile = (path) => emitted.get(path) ?? readFile(path);
  host.resolveModuleNameLiterals = (literals, from) =>
    literals.map(({ text }) => {
      const mode = ts.ModuleKind.ESNext;
      const found = ts.resolveModuleName(text, from, options, ts.sys, undefined, undefined, mode);
      const file = declarationOf(found.resolvedModule?.resolvedFileName ?? "");
      if (!emitted.has(file)) return found;
      return { resolvedModule: { resolvedFileName: file, extension: ts.Extension.Dts } };
    });
  return ts.createProgram(sources.map(declarationOf), options, host);
}

/** The top-level statements that declare a symbol in our own code. */
function statementsOf(symbol: ts.Symbol): ts.Node[] {
  return (symbol.declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter((node) => !ts.isSourceFile(node) && ts.isSourceFile(node.parent))
    .filter((node) => !node.getSourceFile().fileName.includes("/node_modules/"));
}

function bare(declaration: string): string {
  return declaration.replace(/^(export )?(declare )?/, "").replace(/^\s*#private;\n/m, "");
}

function withoutComments(node: ts.Node): string {
  const printer = ts.createPrinter({ removeComments: true });
  return bare(printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()));
}
