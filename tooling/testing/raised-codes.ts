// Finds the diagnostic codes that the sources raise, by reading their syntax.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from './example-folder.js';

export interface RaisedCode {
  readonly code: string;
  readonly file: string;
  /** It is known only where the problem goes straight to `failure`, `warn` or `note`. */
  readonly severity?: string;
}

const CATALOG = 'packages/preset/src/messages/';
const SEVERITY_BY_CALLEE = new Map([
  ['failure', 'error'],
  ['refusal', 'error'],
  ['warn', 'warning'],
  ['note', 'note'],
]);

/** These stand where a code would, but name a severity or a type. */
const NOT_CODES = ['warn', 'note', 'string'];

/** A code that is put together at run time has to be listed here, with all that it can become. */
const COMPOSED = new Map([
  ['`ambiguous-${notation.topic}`', ['ambiguous-date', 'ambiguous-number']],
  [
    '`missing-${kind}`',
    ['library', 'target', 'report', 'drop-down', 'picture'].map((kind) => `missing-${kind}`),
  ],
]);

/**
 * A code is what is given to a member or constant called `code` beside a remedy, or to a function
 * whose first parameter is `code` and which also takes a `remedy`.
 */
export function raisedCodes(): RaisedCode[] {
  const sources = sourceFiles().map((file) =>
    ts.createSourceFile(file, textOf(file), ts.ScriptTarget.Latest, true),
  );
  const nodes = sources.flatMap((source) => descendantsOf(source));
  const raisers = new Map(nodes.flatMap(raisersAt));
  return nodes.flatMap((node) => {
    const [value, call] = codeGivenAt(node, raisers) ?? [];
    if (!value) return [];
    const file = node.getSourceFile().fileName;
    const severity = call && SEVERITY_BY_CALLEE.get(calleeOf(call));
    const codes = codesIn(value).filter((code) => !NOT_CODES.includes(code));
    return codes.map((code) => ({ code, file, severity }));
  });
}

function sourceFiles(): string[] {
  const folders = ['packages', 'apps'].flatMap((group) =>
    readdirSync(join(ROOT, group)).map((name) => `${group}/${name}/src`),
  );
  return folders
    .flatMap((folder) =>
      readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' }).map(
        (name) => `${folder}/${name.replaceAll('\\', '/')}`,
      ),
    )
    .filter((file) => /\.tsx?$/.test(file) && !file.startsWith(CATALOG))
    .filter((file) => /\bcode\b|remedy|warn|refusal|Stop\b|remark/.test(textOf(file)));
}

function textOf(file: string): string {
  return readFileSync(join(ROOT, file), 'utf8');
}

function descendantsOf(node: ts.Node, found: ts.Node[] = []): ts.Node[] {
  found.push(node);
  node.forEachChild((child) => void descendantsOf(child, found));
  return found;
}

/** Gives the name of a function that takes a code, and how many arguments it needs. */
function raisersAt(node: ts.Node): [string, number][] {
  if (!ts.isFunctionLike(node)) return [];
  const parameters = node.parameters.map(({ name }) => name.getText());
  if (parameters[0] !== 'code' || !parameters.includes('remedy')) return [];
  const needed = node.parameters.filter(({ questionToken }) => !questionToken).length;
  const names = ts.isConstructorDeclaration(node)
    ? [node.parent.name?.text, 'super']
    : [ts.getNameOfDeclaration(node)?.getText()];
  return names.map((name = '') => [name, needed]);
}

type Call = ts.CallExpression | ts.NewExpression;

function codeGivenAt(node: ts.Node, raisers: Map<string, number>): [ts.Node?, Call?] | undefined {
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
    // A function of the same name that takes fewer arguments is another one.
    const { arguments: given = [] } = node;
    const needed = raisers.get(calleeOf(node)) ?? Infinity;
    return given.length >= needed ? [given[0], node] : undefined;
  }
  const isNamed = ts.isPropertyAssignment(node) || ts.isVariableDeclaration(node);
  if (!isNamed || node.name.getText() !== 'code') return undefined;
  if (!/remedy|diagnostic/i.test(node.getSourceFile().text)) return undefined;
  const around = node.parent.parent;
  return [node.initializer, ts.isCallExpression(around) ? around : undefined];
}

function calleeOf({ expression }: Call): string {
  return (ts.isPropertyAccessExpression(expression) ? expression.name : expression).getText();
}

function codesIn(value: ts.Node): string[] {
  if (ts.isConditionalExpression(value)) return [value.whenTrue, value.whenFalse].flatMap(codesIn);
  if (ts.isTemplateExpression(value) && /^[a-z-]+-$/.test(value.head.text)) {
    return COMPOSED.get(value.getText()) ?? [value.getText()];
  }
  return ts.isStringLiteralLike(value) && /^[a-z][a-z\d-]+$/.test(value.text) ? [value.text] : [];
}
