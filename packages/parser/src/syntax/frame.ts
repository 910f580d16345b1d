import { baseName, extensionOf, failure, LIMITS } from '@dw2doc/core';
import { expandHexRuns } from './escapes.js';
import type { SourceText } from './source.js';

const EXPORT_HEADER = /\$PBExportHeader\$([^\r\n]+)/i;
const RELEASE_LINE = /^(?:HA)?[ \t\uFEFF]*release\s+(\d[\d.,]*)\s*;/im;
const RELEASE_ANYWHERE = /release\s+(\d[\d.,]*)\s*;/i;
const BINARY_SECTION = /^Start of PowerBuilder Binary Data Section/m;
const REMEDY =
  'The file is cut short or damaged. Correct it at this place, or export the DataWindow again.';

/** The statements of a source file, apart from what stands before and after them. */
export interface Frame {
  readonly source: SourceText;
  /** Where the first statement is to be looked for. */
  readonly start: number;
  readonly name: string;
  readonly release: number;
}

export function readFrame(written: string, file: string): Frame {
  checkSize(written.length, file);
  const end = written.search(BINARY_SECTION);
  const text = expandHexRuns(end < 0 ? written : written.slice(0, end)).replace(/^\uFEFF/, '');
  const release = RELEASE_LINE.exec(text) ?? RELEASE_ANYWHERE.exec(text);
  if (!release) throw notADefinition(text, file);
  const exported = EXPORT_HEADER.exec(text.slice(0, release.index))?.[1]?.trim();
  return {
    source: { text, file, remedy: REMEDY },
    start: release.index + release[0].length,
    name: stemOf(exported || file),
    release: Number.parseFloat(release[1]?.replace(',', '.') ?? ''),
  };
}

export function checkSize(size: number, file: string): void {
  if (size <= LIMITS.definitionBytes) return;
  throw failure({
    code: 'too-large',
    message: `The definition is larger than ${LIMITS.definitionBytes / 2 ** 20} MiB.`,
    remedy: 'If it stores rows, take them out and give them with --data FILE.',
    place: { file },
  });
}

export function stemOf(path: string): string {
  const name = baseName(path);
  return name.slice(0, name.length - extensionOf(name).length);
}

function notADefinition(text: string, file: string) {
  const empty = text.trim() === '';
  return failure({
    code: 'not-a-definition',
    message: empty
      ? 'The file is empty.'
      : 'This is not DataWindow source: it has no line such as "release 12;".',
    remedy: 'Export the DataWindow from its library as a .srd file, or give the .pbl itself.',
    place: { file, line: 1, column: 1 },
  });
}
