import { decodeAnsi } from '../values/code-page.js';

const TOKEN = /\\([a-z]+)(-?\d+)? ?|\\'([\da-f]{2})|\\([^])|([{}])|[\r\n]+|([^\\{}\r\n])/gi;

/** Groups that hold no text of the document. */
const HIDDEN =
  /^(\*|fonttbl|colortbl|stylesheet|info|pict|object|fldinst|(header|footer)[lrf]?|list\w*table)$/;

const SPECIAL_TEXT = new Map(
  Object.entries({
    par: '\r\n',
    line: '\r\n',
    row: '\r\n',
    '\n': '\r\n',
    '\r': '\r\n',
    tab: '\t',
    cell: '\t',
    emdash: '—',
    endash: '–',
    bullet: '•',
    lquote: '‘',
    rquote: '’',
    ldblquote: '“',
    rdblquote: '”',
    '~': '\u00a0',
    _: '-',
    '\\': '\\',
    '{': '{',
    '}': '}',
  }),
);

interface Group {
  hidden: boolean;
  /** How many characters follow a `\u` for readers that do not know Unicode. */
  fallbacks: number;
}

/** The text of an RTF document. Anything else is returned as it is. */
export function stripRtf(rtf: string): string {
  if (!rtf.trimStart().startsWith('{\\rtf')) return rtf;
  const outer: Group[] = [];
  let group: Group = { hidden: false, fallbacks: 1 };
  let toSkip = 0;
  let text = '';
  let codePage: number | undefined;
  // A character may take two bytes, so bytes wait here for what follows them.
  let bytes: number[] = [];
  const write = (more: string) => {
    if (bytes.length > 0) text += decodeAnsi(Uint8Array.from(bytes), codePage);
    bytes = [];
    text += more;
  };
  for (const [, word, number, hex, symbol, brace, plain] of rtf.matchAll(TOKEN)) {
    const control = word ?? symbol ?? '';
    if (brace === '{') outer.push({ ...group });
    else if (brace === '}') group = outer.pop() ?? group;
    else if (HIDDEN.test(control)) group.hidden = true;
    else if (control === 'ansicpg') codePage = Number(number);
    else if (control === 'uc') group.fallbacks = Number(number);
    else if (group.hidden || outer.length === 0) continue;
    else if (control === 'u') {
      write(String.fromCharCode(Number(number)));
      toSkip = group.fallbacks;
    } else if (toSkip > 0 && (hex ?? plain)) toSkip--;
    else if (hex) bytes.push(Number.parseInt(hex, 16));
    else write(plain ?? SPECIAL_TEXT.get(control) ?? '');
  }
  write('');
  return text.endsWith('\r\n') ? text.slice(0, -2) : text;
}
