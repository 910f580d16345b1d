import type { DefinitionReader } from '@dw2doc/core';
import { parseSource } from '../definition/parse-definition.js';
import { checkSize, stemOf } from '../syntax/frame.js';
import { decodeSource } from '../text/decode.js';

export const srdReader: DefinitionReader = {
  name: 'srd',
  extensions: ['.srd'],
  async read({ name, bytes }, job) {
    checkSize(bytes.length, name);
    const source = () => decodeSource(bytes, name, job);
    const load = async () => parseSource(await source(), name, job.warn);
    return [{ name: stemOf(name), load, source }];
  },
};
