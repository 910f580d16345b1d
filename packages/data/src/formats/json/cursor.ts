import { failure } from '@dw2doc/core';
import { BATCH_SIZE } from '../../records/record.js';
import { isRecordTooLong, recordTooLong } from '../limits.js';
import { type Json, JsonParser } from './parser.js';

export interface Item {
  readonly value: Json;
  readonly line: number;
}

const EXCERPT_LENGTH = 20;

/** Walks a JSON document as it arrives, holding no more than the value at hand. */
export class JsonCursor {
  private readonly parser: JsonParser = new JsonParser((expected) => this.fail(expected));

  constructor(
    private readonly chunks: AsyncIterator<string>,
    private readonly file: string,
  ) {}

  get line(): number {
    return this.parser.line;
  }

  /** The next character that is not white space, or '' at the end of the file. */
  async peek(): Promise<string> {
    while (this.parser.peek() === '' && !this.parser.final) await this.fill();
    return this.parser.peek();
  }

  async value(): Promise<Json> {
    for (;;) {
      const value = this.parser.tryValue();
      if (value !== undefined) return value;
      await this.fill();
    }
  }

  /** The next value if it is short, and whether anything follows it. Nothing is taken. */
  async preview(longest: number): Promise<{ value: Json; followed: boolean } | undefined> {
    const { parser } = this;
    while (parser.text.length - parser.at < longest && !parser.final) await this.fill();
    const { at, line } = parser;
    const value = parser.tryValue();
    const followed = parser.peek() !== '';
    Object.assign(parser, { at, line });
    return value === undefined ? undefined : { value, followed };
  }

  /** The names in the object that comes next. The caller must take each one's value. */
  async *members(): AsyncGenerator<string> {
    await this.take('{');
    while ((await this.peek()) !== '}') {
      if (this.parser.peek() !== '"') this.fail('a name in double quotes');
      const name = String(await this.value());
      await this.take(':');
      yield name;
      if ((await this.peek()) !== '}') await this.take(',');
    }
    await this.take('}');
  }

  /** The items of the list that comes next. */
  async *items(): AsyncGenerator<Item[]> {
    await this.take('[');
    yield* this.sequence(']');
    await this.take(']');
  }

  /** Values up to `close`, or to the end of the file, where they need no commas between them. */
  async *sequence(close = ''): AsyncGenerator<Item[]> {
    const { parser } = this;
    let batch: Item[] = [];
    while ((parser.peek() || (await this.peek())) !== close) {
      const { line } = parser;
      const atHand = parser.tryValue();
      batch.push({ value: atHand === undefined ? await this.value() : atHand, line });
      const next = parser.peek() || (await this.peek());
      if (next === ',') parser.at++;
      else if (close !== '' && next !== close) this.fail(`a comma or ${close}`);
      if (batch.length < BATCH_SIZE) continue;
      yield batch;
      batch = [];
    }
    if (batch.length > 0) yield batch;
  }

  /** Passes over the next value without holding a long list. */
  async skip(): Promise<void> {
    if ((await this.peek()) !== '[') return void (await this.value());
    const batches = this.items();
    while (!(await batches.next()).done);
  }

  async close(): Promise<void> {
    await this.chunks.return?.();
  }

  fail(expected: string): never {
    const { text, at, line } = this.parser;
    const found = text.slice(at, at + EXCERPT_LENGTH).split(/[\r\n]/)[0];
    const cutShort = expected === 'more' || at >= text.length;
    throw failure({
      code: 'invalid-json',
      message: cutShort
        ? 'The JSON ends before it is complete.'
        : `The JSON needs ${expected} where it has: ${found}`,
      remedy: 'Correct it, or export the data again.',
      place: { file: this.file, line },
    });
  }

  private async take(character: string): Promise<void> {
    if ((await this.peek()) !== character) this.fail(character);
    this.parser.at++;
  }

  /** Doubles what is at hand, so that a long value is parsed a few times and not once a chunk. */
  private async fill(): Promise<void> {
    const { parser } = this;
    const rest = parser.text.slice(parser.at);
    if (isRecordTooLong(rest.length)) throw recordTooLong({ file: this.file, line: parser.line });
    const parts = [rest];
    for (let added = 0; added <= rest.length && !parser.final;) {
      const next = await this.chunks.next();
      if (next.done) parser.final = true;
      else added += (parts[parts.length] = next.value).length;
    }
    parser.text = parts.join('');
    parser.at = 0;
  }
}
