import { definePlugin } from '@dw2doc/core';

export const docxPlugin = definePlugin({ name: '@dw2doc/writer-docx' });
