import { definePlugin } from '@dw2doc/core';

export const dataPlugin = definePlugin({ name: '@dw2doc/data' });
