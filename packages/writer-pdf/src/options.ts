import { type Files, type OptionDeclaration, RESTRICTIONS } from '@dw2doc/core';

declare module '@dw2doc/core' {
  interface Options {
    /** TrueType and OpenType fonts for PDF, tried before the system's. */
    readonly fontDir?: Files;
    /** False keeps a PDF from depending on what the machine has installed. */
    readonly systemFonts?: boolean;
    /** The author in a PDF's properties, in place of the report's own. */
    readonly author?: string;
    /** The subject in a PDF's properties. */
    readonly subject?: string;
    /** The keywords in a PDF's properties. */
    readonly keywords?: string;
    /** The application that a PDF's properties name. */
    readonly creator?: string;
    /** The level of PDF/A to write, in place of the report's own. */
    readonly pdfA?: 'none' | '1a' | '1b' | '2b' | '3a' | '3b' | '3u';
  }
}

const text = (name: string, description: string) =>
  ({ name, type: 'string', description, group: 'PDF' }) as const;

/** Other formats have no place for these, so they give a warning there. */
export const PROPERTY_OPTIONS: readonly OptionDeclaration[] = [
  {
    ...text('pdfA', 'Write PDF/A, for archives'),
    placeholder: 'LEVEL',
    choices: ['1a', '1b', '2b', '3a', '3b', '3u', 'none'],
  },
  text('author', "The author in the PDF's properties"),
  text('subject', "The subject in the PDF's properties"),
  text('keywords', "The keywords in the PDF's properties"),
  text('creator', "The application that the PDF's properties name"),
].map((option) => ({ ...option, forWriters: true }));

export const pdfOptions: readonly OptionDeclaration[] = [
  {
    name: 'fontDir',
    type: 'folder',
    placeholder: 'DIR',
    group: 'Pages',
    trusted: true,
    description: "Fonts for PDF (.ttf, .otf, .ttc), tried before the system's",
  },
  {
    name: 'systemFonts',
    type: 'boolean',
    default: true,
    group: 'Pages',
    description: 'Use installed fonts in PDF',
  },

  {
    ...text('password', 'The password that opens the PDF'),
    secret: true,
    variable: 'DW2DOC_PASSWORD',
  },
  {
    ...text('masterPassword', 'The password that lifts its restrictions'),
    secret: true,
    variable: 'DW2DOC_MASTER_PASSWORD',
  },
  {
    name: 'restrictions',
    type: 'list',
    placeholder: 'LIST',
    group: 'PDF',
    choices: [...RESTRICTIONS, 'none'],
    description: 'What a reader may not do without the master password',
  },
  ...PROPERTY_OPTIONS,
];
