import { definePlugin } from '@dw2doc/core';

export const sqlPlugin = definePlugin({ name: '@dw2doc/source-sql' });
