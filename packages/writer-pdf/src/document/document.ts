import type { Job, LayoutHead } from '@dw2doc/core';
import { md5 } from '@noble/hashes/legacy.js';
import { type Dictionary, type Reference, Text } from '../file/objects.js';
import { PdfFile } from '../file/pdf-file.js';
import { Conformance } from './conformance.js';
import type { Security } from './encryption.js';
import { infoDictionary, infoOf, xmpOf } from './metadata.js';
import { Outline } from './outline.js';
import { type DocumentSettings, settingsOf } from './settings.js';

const MILLISECONDS_PER_DAY = 86_400_000;
const VERSION = '1.7';
/** PDF/A-1 is built on this version. */
const OLD_VERSION = '1.4';
/** AES-256 in revision 6 is Adobe's extension of PDF 1.7. */
const AES_EXTENSION = { ADBE: { BaseVersion: VERSION, ExtensionLevel: 8 } };

export async function openDocument(layout: LayoutHead, job: Job): Promise<Document> {
  const settings = settingsOf(layout, job);
  const { protection } = settings;
  const security = protection && (await import('./encryption.js')).createSecurity(protection);
  return new Document(settings, security, layout.locale.tag, job);
}

/** A document while it is written: its pages, what they share, and the catalog that ends it. */
export class Document {
  readonly settings: DocumentSettings;
  readonly conformance: Conformance;
  readonly file: PdfFile;
  readonly outline: Outline;
  readonly #security: Security | undefined;
  readonly #language: string;
  readonly #job: Job;
  readonly #headerVersion: string;
  readonly #pageTree: Reference;
  readonly #pages: Reference[] = [];
  readonly #shared = new Map<string, Reference>();

  constructor(
    settings: DocumentSettings,
    security: Security | undefined,
    language: string,
    job: Job,
  ) {
    this.settings = settings;
    this.conformance = new Conformance(settings);
    this.#security = security;
    this.#language = language;
    this.#job = job;
    this.#headerVersion = this.#version;
    this.file = new PdfFile(this.#headerVersion, security?.encrypt);
    this.outline = new Outline(this.file);
    this.#pageTree = this.file.reserve();
  }

  /** Gives the object that has this key, and has `write` write it the first time. */
  once(key: string, write: () => Reference): Reference {
    let reference = this.#shared.get(key);
    if (!reference) this.#shared.set(key, (reference = write()));
    return reference;
  }

  addPage(entries: Dictionary): Reference {
    const page = this.file.write({ Type: 'Page', Parent: this.#pageTree, ...entries });
    this.conformance.checkPageCount(this.#pages.push(page));
    return page;
  }

  end(): void {
    const { file } = this;
    const { days, micros } = this.#job.now;
    const info = infoOf(this.settings, new Date(days * MILLISECONDS_PER_DAY + micros / 1000));
    const xmp = new TextEncoder().encode(xmpOf(info, this.conformance.level));
    const id = md5(xmp);
    file.write({ Type: 'Pages', Count: this.#pages.length, Kids: this.#pages }, this.#pageTree);
    file.end({
      Root: this.#writeCatalog(xmp),
      Info: file.write(infoDictionary(info)),
      ID: [id, id],
      Encrypt: this.#security && file.writeUnencrypted(this.#security.dictionary),
    });
  }

  get #version(): string {
    return this.conformance.level === '1b' ? OLD_VERSION : VERSION;
  }

  #writeCatalog(xmp: Uint8Array): Reference {
    const Outlines = this.outline.end();
    return this.file.write({
      Type: 'Catalog',
      // A page may need more than PDF 1.4 after the header is written. The catalog raises it then.
      Version: this.#version === this.#headerVersion ? undefined : this.#version,
      Extensions: this.#security && AES_EXTENSION,
      Pages: this.#pageTree,
      Lang: new Text(this.#language),
      ViewerPreferences: { DisplayDocTitle: true },
      Outlines,
      PageMode: Outlines && 'UseOutlines',
      Metadata: this.#writeMetadata(xmp),
      OutputIntents: this.conformance.finish(this.file, this.#job),
    });
  }

  /** PDF/A-1 forbids compressing the metadata, so that any program can find it. */
  #writeMetadata(bytes: Uint8Array): Reference {
    const dictionary = { Type: 'Metadata', Subtype: 'XML' };
    return this.#security?.hidesMetadata
      ? this.file.writeStream({ dictionary, bytes })
      : this.file.writeUnencrypted(dictionary, bytes);
  }
}
