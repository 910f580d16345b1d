import { definePlugin } from '@dw2doc/core';

export const pdfPlugin = definePlugin({ name: '@dw2doc/writer-pdf' });
