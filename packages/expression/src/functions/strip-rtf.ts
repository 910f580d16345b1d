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
export function stripRtf(rtf: string, decodeByte: (byte: number) => string): string {
  if (!rtf.trimStart().startsWith('{\\rtf')) return rtf;
  const outer: Group[] = [];
  let group: Group = { hidden: false, fallbacks: 1 };
  let toSkip = 0;
  let text = '';
  for (const [, word, number, hex, symbol, brace, plain] of rtf.matchAll(TOKEN)) {
    const control = word ?? symbol ?? '';
    if (brace === '{') outer.push({ ...group });
    else if (brace === '}') group = outer.pop() ?? group;
    else if (HIDDEN.test(control)) group.hidden = true;
    else if (control === 'uc') group.fallbacks = Number(number);
    else if (group.hidden || outer.length === 0) continue;
    else if (control === 'u') {
      text += String.fromCharCode(Number(number));
      toSkip = group.fallbacks;
    } else if (toSkip > 0 && (hex ?? plain)) toSkip--;
    else if (hex) text += decodeByte(Number.parseInt(hex, 16));
    else text += plain ?? SPECIAL_TEXT.get(control) ?? '';
  }
  return text.endsWith('\r\n') ? text.slice(0, -2) : text;
}
