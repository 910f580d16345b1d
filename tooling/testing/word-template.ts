// Writes small Word templates for tests.
import { strToU8, zipSync } from 'fflate';

const MAIN = 'word/document.xml';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const ROOTS = { header: 'hdr', footer: 'ftr', footnotes: 'footnotes', numbering: 'numbering' };

/** A `.dotx` with this XML in its body and its other parts. Each part's id is its kind. */
export function wordTemplate(
  body: string,
  parts: Partial<Record<keyof typeof ROOTS, string>> = {},
) {
  const kinds = Object.keys(parts) as (keyof typeof ROOTS)[];
  const story = (root: string, content = '') =>
    `<w:${root} xmlns:w="${SCHEMAS}/wordprocessingml/2006/main" xmlns:r="${RELATIONSHIPS}"` +
    ` xmlns:v="urn:schemas-microsoft-com:vml">${content}</w:${root}>`;
  const links = (items: string[][]) =>
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">` +
    items
      .map(
        ([id, target]) =>
          `<Relationship Id="${id}" Type="${RELATIONSHIPS}/${id}" Target="${target}"/>`,
      )
      .join('') +
    '</Relationships>';
  const type = (name: string, kind = name) =>
    `<Override PartName="/word/${name}.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.${kind}+xml"/>`;
  const references = kinds
    .filter((kind) => kind === 'header' || kind === 'footer')
    .map((kind) => `<w:${kind}Reference w:type="default" r:id="${kind}"/>`);
  const texts = {
    '[Content_Types].xml':
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
      `${type('document', 'template.main')}${kinds.map((kind) => type(kind)).join('')}</Types>`,
    '_rels/.rels': links([['officeDocument', MAIN]]),
    'word/_rels/document.xml.rels': links(kinds.map((kind) => [kind, `${kind}.xml`])),
    [MAIN]: story(
      'document',
      `<w:body>${body}<w:sectPr>${references.join('')}</w:sectPr></w:body>`,
    ),
    ...Object.fromEntries(
      kinds.map((kind) => [`word/${kind}.xml`, story(ROOTS[kind], parts[kind])]),
    ),
  };
  const entries = Object.entries(texts).map(([name, text]) => [name, strToU8(text)]);
  return { name: 'template.dotx', bytes: zipSync(Object.fromEntries(entries)) };
}
