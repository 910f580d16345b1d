import { failure, messageOf } from '../diagnostics/diagnostic.js';
import type { Band, Element } from '../layout/element.js';
import { withoutPasswords } from '../layout/export-settings.js';
import type { Layout, LayoutHead } from '../layout/layout.js';
import type { Picture } from '../paint/paint.js';
import { fromBase64, toBase64 } from './base64.js';
import { findFault } from './check-layout.js';
import { shareMembers } from './share-members.js';

const FORMAT = 'dw2doc-layout';
const VERSION = 1;

type StoredPicture = Omit<Picture, 'kind' | 'id' | 'bytes'> & { readonly base64: string };

interface StoredLayout {
  readonly format: typeof FORMAT;
  readonly version: number;
  readonly head: LayoutHead;
  /** Their overrides are indexes into `elements`, and their pictures are keys of `pictures`. */
  readonly bands: readonly Band[];
  readonly elements: readonly Element[];
  readonly pictures: Readonly<Record<string, StoredPicture>>;
}

/** Reads a Layout to its end, and gives it as versioned JSON. */
export async function layoutToJson({ bands, ...head }: Layout): Promise<string> {
  const elements = new Map<Element, number>();
  const pictures = new Map<string, StoredPicture>();
  function store(key: string, value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (key === 'overrides') return mapValues(value as Record<string, Element>, indexOf);
    if (!isPicture(value)) return value;
    const { id, mediaType, width, height, bytes } = value;
    if (!pictures.has(id)) pictures.set(id, { mediaType, width, height, base64: toBase64(bytes) });
    return { kind: 'picture', id };
  }
  function indexOf(element: Element): number {
    if (!elements.has(element)) elements.set(element, elements.size);
    return elements.get(element) ?? 0;
  }
  const listOf = (lines: readonly string[]) => `[\n${lines.join(',\n')}\n]`;

  const bandLines: string[] = [];
  for await (const batch of bands)
    for (const band of batch) bandLines.push(JSON.stringify(band, store));
  const exportSettings = head.exportSettings && withoutPasswords(head.exportSettings);
  const members = {
    format: JSON.stringify(FORMAT),
    version: String(VERSION),
    head: JSON.stringify({ ...head, exportSettings }, store, 2),
    bands: listOf(bandLines),
    elements: listOf([...elements.keys()].map((element) => JSON.stringify(element, store))),
    pictures: JSON.stringify(Object.fromEntries(pictures)),
  };
  const lines = Object.entries(members).map(([name, json]) => `"${name}": ${json}`);
  return `{\n${lines.join(',\n')}\n}\n`;
}

/** The Layout that `layoutToJson` stored. Its bands can be read any number of times. */
export function layoutFromJson(json: string, file = 'the Layout'): Layout {
  const refuse = (message: string, remedy = 'Store it again with layoutToJson.') =>
    failure({ code: 'invalid-layout', message, remedy, place: { file } });
  let stored: Partial<StoredLayout> | null;
  try {
    stored = JSON.parse(json.replace(/^\uFEFF/, '')) as Partial<StoredLayout> | null;
  } catch (error) {
    throw refuse(`This is not JSON: ${messageOf(error)}`);
  }
  if (stored?.format !== FORMAT) throw refuse('This is not a stored Layout.');
  if (stored.version !== VERSION) {
    const message = `The stored Layout has format version ${stored.version}, and this release reads ${VERSION}.`;
    throw refuse(message, 'Open it with the release that stored it, or a later one.');
  }
  const { head, bands } = restore(stored);
  const fault = findFault(head, bands);
  if (fault || !head || !bands) throw refuse(`The stored Layout is damaged at ${fault}.`);
  shareMembers(bands, head.templates);
  return {
    ...head,
    bands: {
      async *[Symbol.asyncIterator]() {
        yield bands;
      },
    },
  };
}

function restore({ head, bands, elements, pictures }: Partial<StoredLayout>) {
  const restored = new Map<string, Picture | undefined>();
  function pictureOf(id: string): Picture | undefined {
    const { base64, ...facts } = pictures?.[id] ?? {};
    const bytes = restored.has(id) ? undefined : fromBase64(base64);
    if (bytes) restored.set(id, { ...facts, kind: 'picture', id, bytes } as Picture);
    return restored.get(id);
  }
  function revive(value: unknown, key?: string): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map((item) => revive(item));
    if (key === 'overrides')
      return mapValues(value as Record<string, number>, (index) => elements?.[index]);
    if (isPicture(value)) return pictureOf(value.id);
    return mapValues(value as Record<string, unknown>, revive);
  }
  return { head, bands: revive(bands) as readonly Band[] | undefined };
}

function isPicture(value: object): value is Picture {
  return 'kind' in value && value.kind === 'picture' && 'id' in value;
}

function mapValues<From, To>(record: Record<string, From>, map: (value: From, key: string) => To) {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
}
