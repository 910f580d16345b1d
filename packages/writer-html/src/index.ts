import { definePlugin } from '@dw2doc/core';

export const htmlPlugin = definePlugin({ name: '@dw2doc/writer-html' });
