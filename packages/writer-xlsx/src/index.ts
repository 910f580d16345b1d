import { definePlugin } from '@dw2doc/core';

export const xlsxPlugin = definePlugin({ name: '@dw2doc/writer-xlsx' });
