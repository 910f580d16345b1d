import { definePlugin } from '@dw2doc/core';
import { builtInControls } from './controls/index.js';
import { layoutOptions } from './options.js';
import { pageOptions } from './page/options.js';
import { builtInStyles } from './styles/index.js';

export const layoutPlugin = definePlugin({
  name: '@dw2doc/layout',
  options: [...layoutOptions, ...pageOptions],
  controls: builtInControls,
  styles: builtInStyles,
});
