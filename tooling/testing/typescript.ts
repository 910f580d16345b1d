// TypeScript over the packages' sources, with the workspace's settings.
import { join, relative } from 'node:path';
import ts from 'typescript';
import { ROOT } from './example-folder.js';

export function workspaceOptions(): ts.CompilerOptions {
  const path = join(ROOT, 'tsconfig.json');
  const { config } = ts.readConfigFile(path, ts.sys.readFile);
  return ts.parseJsonConfigFileContent(config, ts.sys, ROOT, undefined, path).options;
}

/** Of these files only, not of what they import. */
export function compileErrors(files: string[], options: ts.CompilerOptions = {}): string[] {
  const program = ts.createProgram(files, { ...workspaceOptions(), ...options });
  return files.flatMap((file) => {
    const source = program.getSourceFile(file);
    const found = [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ];
    return found.map(({ start, messageText }) => {
      const line = source.getLineAndCharacterOfPosition(start).line + 1;
      return `${relative(ROOT, file)}:${line} ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
    });
  });
}
