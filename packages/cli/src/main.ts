#!/usr/bin/env node
import { dirname, join, parse } from 'node:path';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import {
  collect,
  createPipeline,
  describeProblem,
  flagOf,
  isFailure,
  type Options,
} from '@dw2doc/core';
import { builtInPlugins } from '@dw2doc/preset';
import { filesOnDisk, loadPlugins, readSourceFile, streamFile } from '@dw2doc/preset/node';
import { Command } from 'commander';

const modules = process.argv.filter((_, index) => process.argv[index - 1] === '--plugin');
const pipeline = createPipeline([...builtInPlugins, ...(await loadPlugins(modules))]);
const gather = (item: string, items: string[] = []) => [...items, item];
const program = new Command('dw2doc');
const command = program.command('convert').argument('<inputs...>').option('-o, --output <path>');
for (const flag of [
  'to',
  'name',
  'data',
  'data-dir',
  'locale',
  'now',
  'template',
  'append-sheet',
  'report',
])
  command.option(`--${flag} <value>`);
for (const flag of ['library', 'arg', 'plugin']) command.option(`--${flag} <value>`, '', gather);
for (const flag of ['overwrite', 'strict', 'quiet']) command.option(`--${flag}`);
for (const { name, type, description, default: initial } of pipeline.parts.options) {
  const flag = flagOf(name);
  if (command.options.some(({ long }) => long === flag)) continue;
  if (type === 'boolean')
    command.option(initial === true ? `--no-${flag.slice(2)}` : flag, description);
  else if (type === 'list')
    command.option(`${flag} <value>`, description, (text) => text.split(','));
  else if (type === 'number' || type === 'integer')
    command.option(`${flag} <value>`, description, Number);
  else if (type === 'file') command.option(`${flag} <value>`, description, readSourceFile);
  else command.option(`${flag} <value>`, description);
}
command.action(async (inputs: string[], flags) => {
  const output: string = flags.output ?? './';
  const intoFolder = output.endsWith('/');
  const dataFiles = flags.dataDir ? readdirSync(flags.dataDir) : [];
  for (const input of inputs) {
    try {
      const options: Options = {
        ...flags,
        to: intoFolder ? flags.to : parse(output).ext.slice(1),
        files: filesOnDisk([dirname(input), ...(flags.library ?? [])]),
        data: flags.data && streamFile(flags.data),
        template: flags.template && readSourceFile(flags.template),
        args: Object.fromEntries((flags.arg ?? []).map((pair: string) => pair.split(/=(.*)/s))),
        dataFor(name) {
          const file = dataFiles.find(
            (file) => parse(file).name.toLowerCase() === name.toLowerCase(),
          );
          return file ? streamFile(join(flags.dataDir, file)) : undefined;
        },
        onDiagnostic: (found) =>
          flags.quiet || console.error(`${found.severity}: ${describeProblem(found)}`),
      };
      const conversion = pipeline.stream(readSourceFile(input), options);
      const bytes = await collect(conversion);
      const path = intoFolder
        ? join(output, `${flags.name ?? parse(input).name}.${conversion.format}`)
        : output;
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, bytes);
    } catch (error) {
      console.error(
        isFailure(error) && !process.env.DW2DOC_DEBUG ? `error: ${error.message}` : error,
      );
      process.exitCode = 1;
    }
  }
});
await program.parseAsync();
