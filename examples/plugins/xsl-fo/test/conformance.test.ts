import { checkWriter } from '@dw2doc/conformance';
import { SaxesParser } from 'saxes';
import { expect, it } from 'vitest';
import xslFo from '../src/index.js';

function readText(bytes) {
  const texts = [];
  const parser = new SaxesParser({ xmlns: true });
  parser.on('text', (text) => texts.push(text));
  parser.write(new TextDecoder().decode(bytes)).close();
  return texts.join(' ');
}

it('keeps every rule of the conformance kit', async () => {
  expect(await checkWriter(xslFo, { readText })).toEqual([]);
});
