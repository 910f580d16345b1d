import { baseName, type Diagnostic } from '@dw2doc/core';
import { Zip, ZipDeflate } from 'fflate';
import { plainText, remedyOnPage, textOnPage } from '../model/page-words.js';
import { type Choices, requestFor } from '../model/request.js';
import { describePlace } from '../model/words.js';
import type { Report } from '../model/workspace.js';
import { preview } from './preview.js';

export interface Archive {
  readonly blob: Blob;
  readonly written: number;
  readonly failed: number;
  readonly warned: number;
  /** This many of the documents have made-up rows. */
  readonly madeUp: number;
}

const MESSAGES_FILE = 'messages.txt';

/** Writes each report with its own settings into one zip, with a list of what there was to tell. */
export async function writeAll(
  choices: Choices,
  reports: readonly Report[],
  onProgress: (done: number) => void,
): Promise<Archive> {
  const chunks: BlobPart[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    // A browser may keep a blob on disk, but must keep plain bytes in memory.
    chunks.push(new Blob([chunk as Uint8Array<ArrayBuffer>]));
  });
  function add(name: string, bytes: Uint8Array): void {
    const entry = new ZipDeflate(name, { level: 1 });
    zip.add(entry);
    entry.push(bytes, true);
  }

  const counts = { written: 0, failed: 0, warned: 0, madeUp: 0 };
  const taken = new Set([MESSAGES_FILE]);
  const lines: string[] = [];
  for (const [index, report] of reports.entries()) {
    const request = requestFor({ ...choices, report });
    const { output, diagnostics, madeUp = [] } = await preview(request, true);
    const name = freeName(report.name, request.format, taken);
    if (output) add(name, output.bytes);
    counts[output ? 'written' : 'failed']++;
    if (output && diagnostics.some(({ severity }) => severity === 'warning')) counts.warned++;
    if (madeUp.length > 0) counts.madeUp++;
    lines.push(
      `${name}, from ${report.file.name}: ${output ? 'written' : 'NOT WRITTEN'}`,
      ...(madeUp.length > 0 ? [`  Made-up rows: ${madeUp.join(', ')}`] : []),
      ...diagnostics.flatMap((diagnostic) => linesOf(diagnostic, choices)),
    );
    onProgress(index + 1);
  }
  add(MESSAGES_FILE, new TextEncoder().encode(`\uFEFF${lines.join('\r\n')}\r\n`));
  zip.end();
  return { ...counts, blob: new Blob(chunks, { type: 'application/zip' }) };
}

/** A library's entry can have any name, so what a file name cannot hold is replaced. */
function freeName(reportName: string, format: string, taken: Set<string>): string {
  const stem = baseName(reportName).replace(/[<>:"|?*\p{Cc}]/gu, '_');
  let name = `${stem}.${format}`;
  for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${stem} (${copy}).${format}`;
  taken.add(name.toLowerCase());
  return name;
}

function linesOf(diagnostic: Diagnostic, { capabilities }: Choices): string[] {
  const { severity, code, message, remedy, place } = diagnostic;
  const parts = [
    severity,
    place && describePlace(place),
    plainText(textOnPage(message, capabilities)),
  ];
  return [
    `  ${parts.filter(Boolean).join(': ')} [${code}]`,
    `    ${plainText(remedyOnPage(code, remedy, capabilities))}`,
  ];
}
