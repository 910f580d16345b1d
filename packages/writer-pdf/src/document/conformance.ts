import type { Job } from '@dw2doc/core';
import { type Dictionary, Text } from '../file/objects.js';
import type { PdfFile } from '../file/pdf-file.js';
import { compressed, type Stream } from '../file/stream.js';
import type { DocumentSettings } from './settings.js';
import { SRGB_NAME, srgbProfile } from './srgb-profile.js';

/** PDF/A-1 keeps the limits of PDF 1.4, among them this one on the length of an array. */
const MAX_ARRAY_LENGTH = 8191;

/** Level A needs tags for screen readers, which are not written. These are the nearest levels. */
const UNTAGGED: Readonly<Record<string, string>> = { '1a': '1b', '3a': '3u' };

let profile: Stream | undefined;

/**
 * Follows which level of PDF/A (ISO 19005) the document can claim. The claim is written last, so a
 * page that needs more than the level allows lowers the claim rather than losing its look.
 */
export class Conformance {
  readonly #asked: string | undefined;
  #level: string | undefined;
  readonly #reasons: string[] = [];

  constructor({ pdfA, protection }: DocumentSettings) {
    this.#asked = this.#level = pdfA;
    if (protection) this.excludeAll('a protected file cannot be PDF/A');
    const untagged = this.#level && UNTAGGED[this.#level];
    if (untagged) this.#lower(untagged, 'the file is not tagged for screen readers');
  }

  /** The level that the document meets so far, such as `1b`. */
  get level(): string | undefined {
    return this.#level;
  }

  /** Records something that only the first part of PDF/A forbids. */
  excludePartOne(what: string): void {
    if (this.#level === '1b') this.#lower('2b', `PDF/A-1 does not allow ${what}`);
  }

  excludeAll(reason: string): void {
    if (this.#level) this.#lower(undefined, reason);
  }

  checkPageCount(count: number): void {
    if (count > MAX_ARRAY_LENGTH) this.excludePartOne(`more than ${MAX_ARRAY_LENGTH} pages`);
  }

  checkGlyphCount(count: number): void {
    if (count > MAX_ARRAY_LENGTH) this.excludePartOne('so large a font');
  }

  /** Warns if the level is not the one asked for, and gives the output intents that it needs. */
  finish(file: PdfFile, job: Job): Dictionary[] | undefined {
    if (this.#level !== this.#asked) this.#warn(job);
    return this.#level ? [outputIntent(file)] : undefined;
  }

  #warn(job: Job): void {
    const written = this.#level ? `PDF/A-${this.#level}` : 'an ordinary PDF 1.7';
    job.warn({
      code: 'pdfa-level',
      message: `PDF/A-${this.#asked} was asked for, but ${written} is written: ${this.#reasons.join(', and ')}.`,
      remedy: `Remove the cause, or ask for what is written with --pdf-a ${this.#level ?? 'none'}.`,
    });
  }

  #lower(level: string | undefined, reason: string): void {
    this.#level = level;
    this.#reasons.push(reason);
  }
}

function outputIntent(file: PdfFile): Dictionary {
  const name = new Text(SRGB_NAME);
  profile ??= compressed({ N: 3 }, srgbProfile());
  return {
    Type: 'OutputIntent',
    S: 'GTS_PDFA1',
    OutputConditionIdentifier: name,
    Info: name,
    DestOutputProfile: file.writeStream(profile),
  };
}
