import type { Place, Problem, Value } from '@dw2doc/core';
import { quoteCell } from './cell.js';
import type { Notation } from './notations.js';

/** The conventions that a file's values have proved, in any of its columns. */
export type Findings = Record<'number' | 'date', Set<string>>;

/** The part of a CellReader that deals with text. */
export interface TextReader {
  read(text: string): Value | undefined;
  couldRead(text: string): boolean;
  isAmbiguous(text: string): boolean;
  observe(text: string): void;
  settle(): boolean;
  presume(text: string, place?: Place): void;
  explain(text: string): Omit<Problem, 'place'> | undefined;
}

/** The first value that only one convention can read fixes it for the whole column. */
export function notationReader<Convention extends string, Reading>(
  notation: Notation<Convention, Reading>,
  findings: Findings,
): TextReader {
  const proved = findings[notation.topic];
  let settled = notation.given;

  function readingsOf(text: string) {
    return notation.conventions.flatMap((convention) => {
      const reading = text === '' ? undefined : notation.read(text, convention);
      return reading === undefined ? [] : [{ convention, reading }];
    });
  }

  function differ([first, ...others]: ReturnType<typeof readingsOf>): boolean {
    return others.some(({ reading }) => first && !notation.same(first.reading, reading));
  }

  function readAndLearn(text: string): Reading | undefined {
    const readings = readingsOf(text);
    const [first] = readings;
    if (first && readings.length === 1) {
      settled = first.convention;
      proved.add(settled);
      notation.onProof?.(text, settled);
    }
    return differ(readings) ? undefined : first?.reading;
  }

  const isAmbiguous = (text: string) => settled === undefined && differ(readingsOf(text));

  return {
    read(text) {
      const reading =
        notation.readPlain(text) ??
        (settled === undefined ? readAndLearn(text.trim()) : notation.read(text.trim(), settled));
      return reading === undefined ? undefined : notation.fit(reading);
    },
    couldRead: (text) => readingsOf(text).length > 0,
    isAmbiguous,
    observe(text) {
      if (settled === undefined && notation.readPlain(text) === undefined) readAndLearn(text);
    },
    settle() {
      if (proved.size === 1) settled ??= notation.conventions.find((one) => proved.has(one));
      return settled !== undefined;
    },
    presume(text, place) {
      settled ??= notation.presume(text, place);
    },
    explain(text) {
      const ways = readingsOf(text).map(({ convention }) => convention);
      const described = ways.map(notation.describe).join(' or ');
      if (isAmbiguous(text)) {
        return {
          code: `ambiguous-${notation.topic}`,
          message: `${quoteCell(text)} can be read ${described}, and nothing in the data shows which is meant.`,
          remedy: notation.remedy,
        };
      }
      if (settled === undefined || ways.length === 0 || ways.includes(settled)) return undefined;
      return {
        code: 'invalid-value',
        message: `${quoteCell(text)} is written ${described}, but the column is being read ${notation.describe(settled)}.`,
        remedy: `Write every ${notation.topic} the same way. ${notation.remedy}`,
      };
    },
  };
}
