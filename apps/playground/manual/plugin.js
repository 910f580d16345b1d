// Puts the manual in the site, as manual/*.html, so that it can be read with no network.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { renderPage } from './render-page.js';

const ROOT = fileURLToPath(new URL('../../../', import.meta.url));
const STYLE_SHEETS = ['../src/styles/theme.css', './manual.css'];
const MEDIA_TYPES = { '.html': 'text/html', '.css': 'text/css', '.svg': 'image/svg+xml' };

export function manual() {
  return {
    name: 'manual',
    generateBundle() {
      for (const [name, make] of manualFiles()) {
        this.emitFile({ type: 'asset', fileName: `manual/${name}`, source: make() });
      }
    },
    configureServer({ middlewares }) {
      middlewares.use('/manual', (request, response, next) => {
        const make = manualFiles().get(request.url.slice(1));
        if (!make) return next();
        const type = MEDIA_TYPES[posix.extname(request.url)] ?? 'application/octet-stream';
        response.setHeader('content-type', type).end(make());
      });
    },
  };
}

/** Maps each name in the site's manual folder to a function that makes its content. */
function manualFiles() {
  const inDocs = readdirSync(`${ROOT}docs`, { recursive: true })
    .map((name) => name.replaceAll('\\', '/'))
    .filter((name) => /\.(md|png|svg|jpg)$/.test(name));
  // The keys are paths in the repository, which is how the pages link to each other.
  const names = new Map([
    ['README.md', 'index.html'],
    ...inDocs.map((name) => [`docs/${name}`, name.replace(/\.md$/, '.html')]),
  ]);
  const own = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
  const files = new Map([
    ['manual.css', () => STYLE_SHEETS.map(own).join('\n')],
    ['logo.svg', () => own('../src/logo.svg')],
  ]);
  for (const [path, name] of names) {
    const read = () => readFileSync(ROOT + path);
    files.set(name, path.endsWith('.md') ? () => renderPage(String(read()), path, names) : read);
  }
  return files;
}
