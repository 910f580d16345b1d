import type { Font, Locale } from '@dw2doc/core';
import { escapeXml, readZip, XML_DECLARATION } from '@dw2doc/ooxml';
import { WORD_NAMESPACE } from '../../word/names.js';

/** The style of the paragraphs that Word needs where the report has no room for a line. */
export const SPACER = '<w:pStyle w:val="Spacer"/>';

/** Of the text that someone types into an empty cell. */
export const DEFAULT_FONT_SIZE = 10;

const FAMILIES = { sans: 'swiss', serif: 'roman', mono: 'modern' };
const WORD_2013 = 15;

/** The parts that are the same whatever the length of the report, by their kind. */
export async function settingParts(fonts: readonly Font[], locale: Locale) {
  const { Document, LineRuleType, Packer } = await import('docx');
  const plain = (id: string) => ({ id, name: id, basedOn: 'Normal' });
  const blank = new Document({
    sections: [],
    compatibility: { version: WORD_2013 },
    styles: {
      default: {
        document: {
          run: {
            font: fonts[0]?.face ?? 'Arial',
            size: DEFAULT_FONT_SIZE * 2,
            language: { value: locale.tag },
          },
        },
      },
      paragraphStyles: [
        { id: 'Normal', name: 'Normal', quickFormat: true },
        {
          ...plain('Spacer'),
          run: { size: 2 },
          paragraph: { spacing: { line: 20, lineRule: LineRuleType.EXACT } },
        },
      ],
    },
  });
  const bytes = new Uint8Array(await Packer.toArrayBuffer(blank));
  const zip = readZip({ name: 'blank.docx', bytes });
  return new Map([
    ['styles', zip.text('word/styles.xml') ?? ''],
    ['settings', zip.text('word/settings.xml') ?? ''],
    ['fontTable', fontTableXml(fonts)],
  ]);
}

/** Tells Word what to fall back on where a face is not installed. */
function fontTableXml(fonts: readonly Font[]): string {
  const items = fonts.map(
    ({ face, family }) =>
      `<w:font w:name="${escapeXml(face)}"><w:family w:val="${FAMILIES[family]}"/>` +
      `<w:pitch w:val="${family === 'mono' ? 'fixed' : 'variable'}"/></w:font>`,
  );
  return `${XML_DECLARATION}<w:fonts xmlns:w="${WORD_NAMESPACE}">${items.join('')}</w:fonts>`;
}
