import { checkAllowedCodes, failure, isFailure } from '@dw2doc/core';
import { Command } from 'commander';
import { COMMANDS } from './command-list.js';
import { expandWildcards } from './inputs/expand-wildcards.js';
import type { CommandDeclaration } from './settings/command-declaration.js';
import { addFlags, givenFlags } from './settings/flags.js';
import type { Session } from './settings/session.js';
import {
  checkSettings,
  environmentSettings,
  mergeSettings,
  type Settings,
} from './settings/settings.js';
import manifest from '../package.json' with { type: 'json' };

export function createProgram(session: Session, setStatus: (status: number) => void): Command {
  const { stdout, stderr } = session.terminal;
  const program = new Command('dw2doc')
    .description('Turns PowerBuilder DataWindows and their rows into Excel, Word, PDF and HTML.')
    .version(manifest.version, '-v, --version', 'Show the version')
    .helpOption('-h, --help', 'Show this help')
    .helpCommand('help [command]', 'Show the options of a command')
    .exitOverride()
    .configureOutput({
      writeOut: (text) => stdout.write(text),
      writeErr: (text) => stderr.write(text),
      // The error is thrown too, and is then shown as every other is.
      outputError: () => undefined,
      getOutHelpWidth: () => stdout.columns ?? 100,
      getErrHelpWidth: () => stderr.columns ?? 100,
    })
    .addHelpText(
      'after',
      '\nTo try a report with made-up rows:\n  dw2doc convert d_sales.srd --sample 10',
    );

  for (const declaration of COMMANDS) {
    const command = addCommand(program, declaration);
    const offered = addFlags(command, declaration, session.declarations);
    command.action(async () => {
      const flags = givenFlags(command, offered);
      checkSettings(flags, offered);
      const settings = mergeSettings(
        { ...session.config?.settings, ...environmentSettings(offered) },
        flags,
        offered,
      );
      if (settings.allow) await checkAllowed(flags, session);
      const { default: action } = await declaration.load();
      setStatus(
        await action({ ...session, settings, flags, inputs: expandWildcards(command.args) }),
      );
    });
  }
  return program;
}

async function checkAllowed(flags: Settings, { pipeline, config }: Session): Promise<void> {
  await checkAllowedCodes(flags, pipeline);
  if (!config) return;
  await checkAllowedCodes(config.settings, pipeline).catch((error: unknown) => {
    throw isFailure(error) ? failure({ ...error.diagnostic, place: { file: config.file } }) : error;
  });
}

function addCommand(program: Command, declaration: CommandDeclaration): Command {
  const { name, summary, inputs, argument, examples } = declaration;
  const command = program
    .command(name)
    .description(summary)
    .addHelpText(
      'after',
      `\nExamples:${examples.map((line) => `\n  dw2doc ${name} ${line}`.trimEnd()).join('')}`,
    );
  if (argument) return command.argument(`[${argument.name}]`, argument.description);
  return inputs
    ? command.argument(
        '<INPUT...>',
        'A .srd, .psr or .pbl file, a target or workspace, or a folder',
      )
    : command;
}
