// Messages are written for the command, and name its flags. Here they are made to name the page's
// controls instead. The rules go by the flags, so that they hold for a plugin's messages too.
import { flagOf } from '@dw2doc/core';
import type { Capabilities, OfferedOption } from './capabilities.js';
import { labelOf } from './words.js';

/** `control` is an option's name, or a key of `CONTROLS`. */
export type Phrase = string | { readonly control: string; readonly label: string };

/** These are the controls that belong to no option, by the flag that each stands for. */
const CONTROLS: Readonly<Record<string, string>> = {
  library: 'Open files',
  sample: 'Rows from',
  plugin: 'Load a plugin',
  arg: 'Arguments',
  template: 'Write into',
  'append-sheet': 'Write into',
  to: 'Format',
};

/** The page has nothing for these flags. */
const ELSEWHERE: Readonly<Record<string, string>> = {
  '--split-by': 'a split run of the dw2doc command',
  '--name': 'the list of reports',
  '--strict': "the dw2doc command's strict mode",
  '--allow': "the dw2doc command's list of allowed codes",
  '--db': 'a database',
  '--db-temp-tables': 'temporary tables',
  '--data': 'a data file',
  '--data-dir': 'a folder of data files',
  '--font-dir': 'your font files',
  '--no-system-fonts': 'only the fonts that come with dw2doc',
};

const FLAG = /`?(--[a-z][a-z-]*[a-z])(?: (?:FILE|DIR|PATH|URL|EXPR|CODE|MODULE|NAME|N)\b(?!=))?`?/;
const ROW_FLAGS = /--(data|data-dir|db|sample)(?![\w-])/;
const SENTENCE_END = /(?<=\.)\s+(?=[A-Z])/;

/** These make a sentence read well once its flags are controls. They apply in this order. */
const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  [/(with|in) --arg [^\s=]+=VALUE/, 'under --arg'],
  [/--arg [^\s=]+=(\S*[^\s.,])/, '$1, under --arg'],
  [/^Put (.*) beside the report, or [^.]* with --library/, 'Add $1 with --library'],
  [/\b(?:name|give)( [^.]* with --library)/, 'add$1'],
  [/\b(?:Name|Give)( [^.]* with --library)/, 'Add$1'],
  [/ as the input or( with --library)/, '$1'],
  [/^Load a plugin (.*) with --plugin/, 'Press --plugin, and choose one $1'],
  [/leave out --template/, 'choose a new document under --template'],
  [/Leave out --template/, 'Choose a new document under --template'],
  [/with --template/, 'under --template'],
  [/(--[a-z-]+) (\S+) or \1 /, '$1 $2 or '],
  [/^(Give --[a-z-]+) (?:with )?(a name|one of)/, '$1 to $2'],
];

/** Rewords a remedy. Advice that a page cannot follow is replaced, sentence by sentence. */
export function remedyOnPage(code: string, remedy: string, capabilities: Capabilities): Phrase[] {
  const sentences = remedy.split(SENTENCE_END).map((sentence) => adviceFor(code, sentence));
  return textOnPage([...new Set(sentences)].join(' '), capabilities);
}

/** Turns each flag in the text into its control. */
export function textOnPage(text: string, { options }: Capabilities): Phrase[] {
  const parts = text.replace(/option \w+ \((--[a-z-]+)\)/g, 'setting $1').split(FLAG);
  // The flags are at the odd places, each between the text before it and the text after it.
  const phrases: Phrase[] = [...parts];
  for (let at = 1; at < parts.length; at += 2) {
    const flag = parts[at] ?? '';
    const option = options.find(({ name }) => flagOf(name) === flag.replace('--no-', '--'));
    const own = CONTROLS[flag.slice(2)];
    if (own) phrases[at] = { control: flag.slice(2), label: own };
    else if (flag in ELSEWHERE || !option) phrases[at] = ELSEWHERE[flag] ?? flag;
    else {
      const [before, after] = reword(String(phrases[at - 1]), flag, parts[at + 1] ?? '', option);
      phrases.splice(
        at - 1,
        3,
        before,
        { control: option.name, label: labelOf(option.name) },
        after,
      );
    }
  }
  return phrases.filter((phrase) => phrase !== '');
}

export function plainText(phrases: readonly Phrase[]): string {
  return phrases.map((one) => (typeof one === 'string' ? one : `“${one.label}”`)).join('');
}

function adviceFor(code: string, sentence: string): string {
  if (sentence.includes('--font-dir')) return "Add the font's file with --library.";
  if (!ROW_FLAGS.test(sentence)) {
    return REWORDINGS.reduce((text, [from, to]) => text.replace(from, to), sentence);
  }
  if (code === 'function-needs-database') {
    return 'A page cannot reach a database. Choose Made up under --sample, or give the result with --global "f_name()=VALUE".';
  }
  const file = /[^\s,]+\.csv/.exec(sentence)?.[0];
  const advice = `${file ?? 'a data file'} with --library, or choose Made up under --sample.`;
  const [first = ''] = sentence.split(', or ', 1);
  return file || first.includes('--') ? `Add ${advice}` : `${first}, or add ${advice}`;
}

/** Changes the words around a flag, so that "give --paper a4" becomes "set Paper to a4". */
function reword(before: string, flag: string, after: string, option: OfferedOption) {
  const withVerb = (verbs: RegExp, verb: string) =>
    before.replace(verbs, (old) => `${/^[A-Z]/.test(old) ? labelOf(verb) : verb} `);
  const giving = option.type === 'boolean' ? /\b(give|add|use) $/i : /\b(give|add) $/i;
  const leavingOut = /\bleave out $/i;
  if (option.type === 'boolean') {
    const [on, off] = flag.startsWith('--no-') ? ['untick', 'tick'] : ['tick', 'untick'];
    return [
      leavingOut.test(before) ? withVerb(leavingOut, off) : withVerb(giving, on),
      after,
    ] as const;
  }
  if (leavingOut.test(before)) return [withVerb(leavingOut, 'clear'), after] as const;
  const next = /^ ([^\s,.`]+)/.exec(after)?.[1] ?? '';
  const hasValue = /^["\d]|[=\d-]/.test(next) || option.choices?.includes(next);
  const set = withVerb(giving, 'set');
  if (!hasValue) return [set, after] as const;
  // The quotes around a value are for the shell, and must not be typed here.
  const value = after.replace(/^ "([^"]*)"/, ' “$1”');
  return [set, (giving.test(before) ? ' to' : ' set to') + value] as const;
}
