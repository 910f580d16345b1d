// Describes what an entry point promises: its exports, the types that those refer to, and the
// options that it adds by augmentation, which API Extractor's reports would leave out.
import ts from 'typescript';
import { workspaceOptions } from './typescript.js';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** Gives a function from one of the entry files to its declarations, as text. */
export function createReporter(entries: string[]): (entry: string) => string {
  const program = declarationsOf(entries);
  const checker = program.getTypeChecker();
  const resolved = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exportsOf = (file: string) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));

  return (entry) => {
    const source = program.getSourceFile(entry);
    const home = source.fileName.replace(/(\/packages\/[^/]+\/).*/, '$1');
    const isOwn = (node: ts.Node) => node.getSourceFile().fileName.startsWith(home);
    const seen = new Set(
      entries
        .filter((file) => isOwn(program.getSourceFile(file)))
        .flatMap(exportsOf)
        .map((symbol) => statementsOf(resolved(symbol))[0]),
    );
    const referred: ts.Symbol[] = [];

    function follow(node: ts.Node): void {
      const found = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      const symbol = found && resolved(found);
      // An augmented interface has several symbols, so its first statement stands for it.
      const [first] = symbol ? statementsOf(symbol) : [];
      if (first && !seen.has(first) && isOwn(first)) {
        seen.add(first);
        referred.push(symbol);
        statementsOf(symbol).forEach(follow);
      }
      node.forEachChild(follow);
    }

    function describe(symbol: ts.Symbol): string {
      const own = statementsOf(resolved(symbol)).filter(isOwn);
      own.forEach(follow);
      if (own.length > 0) return own.map(print).join('\n');
      const [, from] = /\/packages\/([^/]+)/.exec(
        resolved(symbol).declarations[0].getSourceFile().fileName,
      );
      return `export { ${symbol.name} } from '@dw2doc/${from}';`;
    }

    const exported = exportsOf(entry).toSorted(byName).map(describe);
    const augmentations = [...reachedFrom(source, checker, isOwn)].flatMap(({ statements }) =>
      statements.filter(ts.isModuleDeclaration),
    );
    augmentations.forEach(follow);
    const unexported = referred
      .toSorted(byName)
      .map((symbol) => describe(symbol).replace(/^export /gm, ''));
    if (unexported.length > 0) unexported.unshift('// Not exported, but part of the above:');
    return [...exported, ...augmentations.map(print).sort(), ...unexported].join('\n\n');
  };
}

/** A program in which each of our files is its declarations, as a build would emit them. */
function declarationsOf(entries: string[]): ts.Program {
  const options = {
    ...workspaceOptions(),
    noEmit: false,
    emitDeclarationOnly: true,
    declarationMap: false,
    allowJs: false,
    checkJs: false,
  };
  const sources = ts.createProgram(entries, options);
  const host = ts.createCompilerHost(options, true);
  const readSource = host.getSourceFile;
  host.getSourceFile = (name, settings) => {
    const source = sources.getSourceFile(name);
    if (!source || source.isDeclarationFile) return readSource(name, settings);
    let text = '';
    sources.emit(source, (_, emitted) => (text = emitted), undefined, true);
    if (text === '') throw new Error(`The declarations of ${name} cannot be emitted.`);
    return ts.createSourceFile(name, text, settings, true);
  };
  return ts.createProgram(entries, options, host);
}

/** The package's files that a user's compiler loads with this one. */
function reachedFrom(
  source: ts.SourceFile,
  checker: ts.TypeChecker,
  isOwn,
  files = new Set<ts.SourceFile>(),
) {
  files.add(source);
  for (const { moduleSpecifier } of source.statements) {
    const next = moduleSpecifier && checker.getSymbolAtLocation(moduleSpecifier)?.valueDeclaration;
    if (next && isOwn(next) && !files.has(next)) reachedFrom(next, checker, isOwn, files);
  }
  return files;
}

/** Where it is declared at the top of a file. */
function statementsOf({ declarations = [] }: ts.Symbol): ts.Node[] {
  return declarations
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter((node) => node.parent && ts.isSourceFile(node.parent) && !ts.isModuleDeclaration(node));
}

function print(node: ts.Node): string {
  const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
  return text.replace(/^(export )?declare (?!module)/, '$1').replace(/import\("[^"]*"\)\./g, '');
}

function byName(a: ts.Symbol, b: ts.Symbol): number {
  return a.name.localeCompare(b.name, 'en');
}
