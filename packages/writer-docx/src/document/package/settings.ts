import type { Font, Locale } from '@dw2doc/core';
import { escapeXml, readZip, XML_DECLARATION, type ZipArchive } from '@dw2doc/ooxml';
import { WORD_NAMESPACE } from '../../word/names.js';

/** The style of the paragraphs that Word needs where the report has no room for a line. */
export const SPACER = '<w:pStyle w:val="Spacer"/>';

/** Of the text that someone types into an empty cell. */
export const DEFAULT_FONT_SIZE = 10;

const FAMILIES = { sans: 'swiss', serif: 'roman', mono: 'modern' };
const STAND_INS = { sans: 'Arial', serif: 'Times New Roman', mono: 'Courier New' };
const WORD_2013 = 15;

/** The same for every document of a language, and slow to make beside a short report. */
const blanks = new Map<string, Promise<ZipArchive>>();

/** The parts that do not grow with the report, by their kind. */
export async function settingParts(fonts: readonly Font[], { tag }: Locale) {
  const blank = blanks.get(tag) ?? blankDocument(tag);
  blanks.set(tag, blank);
  const zip = await blank;
  return new Map([
    ['styles', zip.text('word/styles.xml') ?? ''],
    ['settings', zip.text('word/settings.xml') ?? ''],
    ['fontTable', fontTableXml(fonts)],
  ]);
}

async function blankDocument(language: string): Promise<ZipArchive> {
  const { Document, LineRuleType, Packer } = await import('docx');
  const blank = new Document({
    sections: [],
    compatibility: { version: WORD_2013 },
    styles: {
      default: {
        document: {
          run: {
            font: STAND_INS.sans,
            size: DEFAULT_FONT_SIZE * 2,
            language: { value: language },
          },
        },
      },
      paragraphStyles: [
        { id: 'Normal', name: 'Normal', quickFormat: true },
        {
          id: 'Spacer',
          name: 'Spacer',
          basedOn: 'Normal',
          run: { size: 2 },
          paragraph: { spacing: { line: 20, lineRule: LineRuleType.EXACT } },
        },
      ],
    },
  });
  const bytes = new Uint8Array(await Packer.toArrayBuffer(blank));
  return readZip({ name: 'blank.docx', bytes });
}

/** Tells Word what to fall back on where a face is not installed. */
function fontTableXml(fonts: readonly Font[]): string {
  const items = fonts.map(
    ({ face, family }) =>
      `<w:font w:name="${escapeXml(face)}"><w:altName w:val="${STAND_INS[family]}"/>` +
      `<w:family w:val="${FAMILIES[family]}"/>` +
      `<w:pitch w:val="${family === 'mono' ? 'fixed' : 'variable'}"/></w:font>`,
  );
  return `${XML_DECLARATION}<w:fonts xmlns:w="${WORD_NAMESPACE}">${items.join('')}</w:fonts>`;
}
