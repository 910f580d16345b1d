import { createRequire } from 'node:module';
import { defaultClientConditions, defineConfig } from 'vite';
import { manual } from './manual/plugin.js';

const { resolve } = createRequire(import.meta.url);

// Any other value in the caller's environment would build React's slow development form.
if (process.argv.includes('build')) process.env.NODE_ENV = 'production';

export default defineConfig({
  plugins: [manual()],
  // Relative addresses let the built files work from any path.
  base: './',
  resolve: {
    conditions: ['source', ...defaultClientConditions],
    // iconv-lite asks for these two modules of Node's.
    alias: { buffer: resolve('buffer/'), string_decoder: resolve('string_decoder/') },
  },
  worker: { format: 'es', rolldownOptions: { checks: { bundlerTimings: false } } },
  build: {
    // The page's policy refuses to fetch a data: address.
    assetsInlineLimit: 0,
    // The large chunks are the writers' libraries, which load on demand.
    chunkSizeWarningLimit: 2000,
    reportCompressedSize: false,
    license: { fileName: 'licenses.md' },
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
