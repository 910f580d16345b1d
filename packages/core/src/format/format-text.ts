import type { TextFormat, TextToken } from './format.js';

type CharacterToken = Extract<TextToken, { type: 'character' }>;

const ACCEPTED = { digit: /\d/, alphanumeric: /[\p{L}\d]/u };

export function formatText(value: string, { tokens }: TextFormat): string {
  // The bare punctuation of a mask, such as "() -", would only be noise.
  if (value === '' && tokens.some((token) => token.type === 'character')) return '';
  const characters = value[Symbol.iterator]();
  let text = '';
  for (const token of tokens) {
    if (token.type === 'literal') text += token.text;
    else if (token.type === 'whole') text += value;
    else text += inCase(nextAccepted(characters, token), token);
  }
  return text;
}

function nextAccepted(characters: Iterator<string>, { accepts }: CharacterToken): string {
  for (let next = characters.next(); !next.done; next = characters.next()) {
    if (accepts === 'any' || ACCEPTED[accepts].test(next.value)) return next.value;
  }
  return '';
}

function inCase(character: string, token: CharacterToken): string {
  if (token.case === undefined) return character;
  return token.case === 'upper' ? character.toUpperCase() : character.toLowerCase();
}
