import type { OptionDeclaration } from './options.js';

type CoreOptionName = 'to' | 'template' | 'name' | 'args' | 'locale' | 'now' | 'strict' | 'allow';

/**
 * The options that core reads itself and that a user can type. The command, the server and the
 * playground offer them from here, as they offer those that plugins declare. @internal
 */
export const CORE_OPTIONS: Readonly<Record<CoreOptionName, OptionDeclaration>> = {
  to: {
    name: 'to',
    type: 'string',
    placeholder: 'FORMAT',
    group: 'Output',
    description: 'The format to write',
  },
  template: {
    name: 'template',
    type: 'file',
    placeholder: 'FILE',
    group: 'Output',
    description: 'Fill a Word or Excel template',
  },
  name: {
    name: 'name',
    type: 'string',
    placeholder: 'NAME',
    group: 'Input',
    description: 'One DataWindow of a library or folder',
  },
  args: {
    name: 'args',
    type: 'pairs',
    placeholder: 'NAME=VALUE',
    group: 'Rows',
    description: 'Retrieval arguments',
  },
  locale: {
    name: 'locale',
    type: 'string',
    default: 'en-US',
    placeholder: 'TAG',
    group: 'Rows',
    description: 'For numbers and dates, such as de-DE',
  },
  now: {
    name: 'now',
    type: 'string',
    placeholder: 'MOMENT',
    group: 'Rows',
    description: 'What Today() and Now() give, as "2024-03-01 09:30:00"',
  },
  strict: {
    name: 'strict',
    type: 'boolean',
    group: 'Messages',
    description: 'A warning fails the document',
  },
  allow: {
    name: 'allow',
    type: 'list',
    placeholder: 'CODE',
    group: 'Messages',
    description: 'Accept the warnings with this code under --strict; repeatable',
  },
};
