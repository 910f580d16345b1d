import type { Problem } from '@dw2doc/core';
import type { Frame } from './frame.js';
import { type Item, readItems } from './items.js';
import { createLocator, problemAt, type SourceText, syntaxError } from './source.js';

/** The keywords of statements. A file that ends in a part of one has been cut short. */
const KEYWORDS =
  `datawindow header summary footer detail table data group column compute text bitmap line
   rectangle roundrectangle ellipse button groupbox graph report tableblob inkpic ole sparse
   crosstab tree htmltable htmlgen xhtmlgen cssgen xmlgen xsltgen jsgen export.xml export.pdf
   export.xhtml import.xml`.split(/\s+/);

const PROPERTY_KEY = /^[a-z][\w.]*$/;
const LIST_KEYS = new Set(['column', 'arguments', 'nest_arguments', 'by']);

/** The `kind(…)` items of a file. Junk between them is passed over, unless it shows a loss. */
export function readStatements({ source, start }: Frame, warn: (problem: Problem) => void): Item[] {
  const items = rejoin(readItems(source, start));
  const loose = items.filter((item) => !isStatement(item));
  for (const item of loose) checkLoose(item, item === items.at(-1), source);
  const statements = items.filter(isStatement);
  if (statements.length === 0) {
    throw syntaxError(
      source,
      createLocator(source.text)(start),
      'The source ends after its release line.',
    );
  }
  const last = statements.at(-1);
  if (last && !statements.some(({ key }) => key === 'table' || key === 'detail')) {
    warn(problemAt(source, last.at, endsEarly(source)));
  }
  return statements;
}

function isStatement({ key, items }: Item): boolean {
  return items !== undefined && key !== '';
}

/** A `)` too many ends a statement early, and the properties after it still belong to it. */
function rejoin(items: readonly Item[]): Item[] {
  const joined: Item[] = [];
  let open: Item[] | undefined;
  for (const item of items) {
    const continues = item.items ? LIST_KEYS.has(item.key) : PROPERTY_KEY.test(item.key);
    if (open && continues && !isColumnControl(item)) {
      open.push(item);
      continue;
    }
    open = isStatement(item) ? [...(item.items ?? [])] : undefined;
    joined.push(open ? { ...item, items: open } : item);
  }
  return joined;
}

/** Tells a `column(…)` control from the `column=(…)` of a table. */
function isColumnControl({ key, items }: Item): boolean {
  return key === 'column' && !items?.some((item) => item.key === 'type');
}

function checkLoose(
  { key, text, quoted, items, at }: Item,
  isLast: boolean,
  source: SourceText,
): void {
  if (!quoted && text === '<<<<<<<') {
    throw syntaxError(source, at, 'A merge conflict starts here.');
  }
  if (PROPERTY_KEY.test(key)) {
    throw syntaxError(source, at, `The property ${key} is outside the brackets of any statement.`);
  }
  if (items?.some((item) => item.key !== '')) {
    throw syntaxError(source, at, 'This statement has no name before its bracket.');
  }
  const word = text.toLowerCase().replace(/\[\d*\]?$/, '');
  if (isLast && !quoted && word !== '' && KEYWORDS.some((keyword) => keyword.startsWith(word))) {
    throw syntaxError(source, at, 'The file ends in the middle of this statement.');
  }
}

function endsEarly({ remedy }: SourceText): Problem {
  const message = 'The definition ends after this statement, with no detail band and no table.';
  return { code: 'incomplete-definition', message, remedy };
}
