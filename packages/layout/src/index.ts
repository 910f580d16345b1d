import { definePlugin } from '@dw2doc/core';

export type * from './grid/grid-types.js';
export * from './page/index.js';
export * from './text/index.js';

export const layoutPlugin = definePlugin({ name: '@dw2doc/layout' });
