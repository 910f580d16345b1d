import { definePlugin } from '@dw2doc/core';

export const parserPlugin = definePlugin({ name: '@dw2doc/parser' });
