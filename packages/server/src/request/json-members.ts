import { invalidRequest } from '../refusals.js';
import { asText, parseJson } from './request.js';

const code = (character: string) => character.charCodeAt(0);
const QUOTE = code('"');
const BACKSLASH = code('\\');
const OPENERS = [...'{['].map(code);
const CLOSERS = [...'}]'].map(code);
const COMMA = code(',');
const SPACES = [...' \t\r\n'].map(code);

/**
 * The members of a JSON object, each as its own unparsed bytes. JSON.parse would round long
 * decimals and hold every row, so rows go this way to the reader that does neither.
 */
export function jsonMembers(json: Buffer, name: string): Map<string, Buffer> {
  const members = new Map<string, Buffer>();
  let at = 0;

  function skipSpace(): void {
    while (SPACES.includes(json[at] ?? 0)) at++;
  }

  function takes(character: string): boolean {
    skipSpace();
    if (json[at] !== code(character)) return false;
    at++;
    skipSpace();
    return true;
  }

  function expect(isMet: boolean, wanted: string): void {
    if (isMet) return;
    const where = at >= json.length ? 'where it ends' : `at byte ${at + 1}`;
    throw invalidRequest(
      `${name} is not a JSON object: ${wanted} is expected ${where}.`,
      'Correct the JSON.',
    );
  }

  function skipString(): void {
    for (at++; at < json.length && json[at] !== QUOTE; at++) if (json[at] === BACKSLASH) at++;
  }

  function takeValue(): Buffer {
    const start = at;
    for (let depth = 0; at < json.length; at++) {
      const byte = json[at] ?? 0;
      if (byte === QUOTE) skipString();
      else if (OPENERS.includes(byte)) depth++;
      else if (depth === 0 && (byte === COMMA || CLOSERS.includes(byte))) break;
      else if (CLOSERS.includes(byte)) depth--;
    }
    expect(at > start, 'a value');
    return json.subarray(start, at);
  }

  function takeKey(): string {
    const start = at;
    expect(json[at] === QUOTE, 'a name in quotes');
    skipString();
    expect(at < json.length, 'a quote');
    return asText(parseJson(json.toString('utf8', start, ++at), name), name);
  }

  expect(takes('{'), '{');
  if (!takes('}')) {
    do {
      const key = takeKey();
      expect(takes(':'), 'a colon');
      members.set(key, takeValue());
    } while (takes(','));
    expect(takes('}'), 'a comma or }');
  }
  expect(at >= json.length, 'the end');
  return members;
}
