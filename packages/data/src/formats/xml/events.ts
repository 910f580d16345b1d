import { failure, LIMITS } from '@dw2doc/core';
import { SaxesParser } from 'saxes';
import { isRecordTooLong, recordTooLong } from '../limits.js';

/** An attribute, or the text of an element. */
export interface XmlValue {
  readonly kind: 'value';
  readonly name: string;
  /** From below the root: `/item/price`, `/item/@id`. */
  readonly path: string;
  readonly text: string;
  readonly line: number;
}

/** An element that has attributes or children. The root always counts as one. */
export interface XmlOpen {
  readonly kind: 'open';
  readonly name: string;
  readonly path: string;
  readonly line: number;
}

export type XmlEvent = XmlValue | XmlOpen | { readonly kind: 'close' };

interface Element extends XmlOpen {
  text: string;
  opened: boolean;
  hasChildren: boolean;
}

type Attributes = Readonly<Record<string, string>>;

const CLOSE = { kind: 'close' } as const;
const BOOKKEEPING = /^(?:xmlns$|(?:xmlns|xml|xsi|msdata|diffgr):)/;
/** Database tools write `<field name="id">1</field>`. */
const GENERIC_FIELD = /^(?:field|column|col|cell|value|property)$/i;
const INDENTED = /^[ \t]*\n\s/;

export function isAttribute({ path, name }: XmlValue): boolean {
  return path.endsWith(`@${name}`);
}

/** The document as it arrives. No entity is declared or fetched, and inline schemas are left out. */
export async function* xmlEvents(
  chunks: AsyncIterable<string>,
  file: string,
): AsyncGenerator<XmlEvent[]> {
  const parser = new SaxesParser();
  let blankLines = 0;
  const place = () => ({ file, line: parser.line + blankLines });
  const builder = new EventBuilder();
  const refuse = (reason: string): never => {
    const message = `The XML cannot be read: ${reason}`;
    const remedy = 'Correct it, or export the data again. In text, write & as &amp; and < as &lt;.';
    throw failure({ code: 'invalid-xml', message, remedy, place: place() });
  };
  parser.on('error', ({ message }) => refuse(message.replace(/^\d+:\d+: /, '')));
  parser.on('opentag', ({ name, attributes }) => {
    if (builder.depth > LIMITS.bracketDepth)
      refuse(`it is over ${LIMITS.bracketDepth} levels deep.`);
    builder.open(name, attributes, place().line);
  });
  parser.on('text', (text) => builder.addText(text));
  parser.on('cdata', (text) => builder.addText(text));
  parser.on('closetag', () => builder.close());

  let started = false;
  let sinceEvent = 0;
  for await (const chunk of chunks) {
    // Strictly, nothing may come before the declaration.
    const text: string = started ? chunk : chunk.trimStart();
    blankLines += chunk.slice(0, chunk.length - text.length).split('\n').length - 1;
    started ||= text !== '';
    parser.write(text);
    sinceEvent = builder.events.length > 0 ? 0 : sinceEvent + text.length;
    if (isRecordTooLong(sinceEvent)) throw recordTooLong(place());
    yield builder.events.splice(0);
  }
  if (started) parser.close();
}

class EventBuilder {
  readonly events: XmlEvent[] = [];
  private readonly stack: Element[] = [];
  private schemaDepth = 0;

  get depth(): number {
    return this.stack.length + this.schemaDepth;
  }

  open(tag: string, attributes: Attributes, line: number): void {
    if (this.schemaDepth > 0 || isSchema(tag, attributes)) return void this.schemaDepth++;
    const parent = this.stack.at(-1);
    if (parent) this.beforeChild(parent);
    const keys = Object.keys(attributes).filter((key) => !BOOKKEEPING.test(key));
    const naming = GENERIC_FIELD.test(tag) && keys.find((key) => /^name$/i.test(key));
    const name = naming ? (attributes[naming] ?? '') : plainName(tag);
    const path = parent ? `${parent.path}/${name}` : '';
    const element: Element = {
      kind: 'open',
      name,
      path,
      line,
      text: '',
      opened: false,
      hasChildren: false,
    };
    this.stack.push(element);
    if (!parent) this.announce(element);
    for (const key of naming ? [] : keys) {
      this.announce(element);
      const text = attributes[key] ?? '';
      const own = plainName(key);
      this.events.push({ kind: 'value', name: own, path: `${path}/@${own}`, text, line });
    }
  }

  addText(text: string): void {
    const element = this.stack.at(-1);
    if (element && this.schemaDepth === 0) element.text += text;
  }

  close(): void {
    if (this.schemaDepth > 0) return void this.schemaDepth--;
    const element = this.stack.pop();
    if (!element) return;
    if (!element.opened || element.text.trim() !== '') this.addValue(element);
    if (element.opened) this.events.push(CLOSE);
  }

  private beforeChild(parent: Element): void {
    this.announce(parent);
    parent.hasChildren = true;
    if (parent.text.trim() !== '') this.addValue(parent);
    parent.text = '';
  }

  private announce(element: Element): void {
    if (!element.opened) this.events.push(element);
    element.opened = true;
  }

  private addValue({ name, path, line, text, hasChildren }: Element): void {
    const bare = text.trim();
    const isLayout = hasChildren || bare === '' || INDENTED.test(text);
    this.events.push({ kind: 'value', name, path, text: isLayout ? bare : text, line });
  }
}

function isSchema(tag: string, { xmlns = '' }: Attributes): boolean {
  return /:schema$/i.test(tag) || (tag === 'schema' && xmlns.endsWith('XMLSchema'));
}

/** Without its prefix, and with the escapes of .NET and Access undone: `Unit_x0020_price`. */
function plainName(name: string): string {
  const local = name.slice(name.indexOf(':') + 1);
  if (!local.includes('_x')) return local;
  return local.replace(/_x([\da-f]{4})_/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
}
