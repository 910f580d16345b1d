// RTF and pictures for the tests and checks of rich text.
import { srd, statement } from '@dw2doc/tooling/srd';

export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==',
  'base64',
);

const words = (...numbers) => Buffer.from(Uint16Array.from(numbers).buffer);
const longs = (...numbers) => Buffer.from(Uint32Array.from(numbers).buffer);

/** A device-independent bitmap, one pixel high. */
export const bitmap = (width) =>
  Buffer.concat([longs(40, width, 1), words(1, 24), Buffer.alloc(24), Buffer.alloc(12, 0x80)]);

export const wmfOf = (dib) =>
  Buffer.concat([
    words(1, 9, 0x300),
    Buffer.alloc(12),
    longs(14 + dib.length / 2),
    words(0x0f43),
    Buffer.alloc(22),
    dib,
  ]);

export const emfOf = (dib) =>
  Buffer.concat([
    ...[longs(1, 88), Buffer.alloc(32), Buffer.from(' EMF'), Buffer.alloc(44)],
    ...[
      longs(81, 80 + dib.length),
      Buffer.alloc(40),
      longs(80, 40, 120, 12),
      Buffer.alloc(16),
      dib,
    ],
  ]);

export const rtf = (body) =>
  String.raw`{\rtf1\ansi\ansicpg1252\deff0{\fonttbl{\f0\fswiss Arial;}{\f1\froman\fcharset204 Times New Roman;}` +
  String.raw`{\f2\fcharset2 Symbol;}{\f3\fcharset134 \'cb\'ce\'cc\'e5;}}` +
  String.raw`{\colortbl;\red200\green0\blue0;\red255\green255\blue0;\red255\green255\blue255;}` +
  String.raw`{\info{\title Unseen}}{\*\generator Unseen;}\pard ${body}}`;

const utf16 = (text) => Buffer.from(`${text}\0`, 'utf16le').toString('hex');

/** An input field, as each release writes it. */
export const SPELLINGS = {
  8: (name) => String.raw`{\field{\*\fldinst{\f0\b\up0\dn0 ${name}}}{\fldrslt{\f0\b\up0\dn0 ??}}}`,
  11: (name) =>
    String.raw`{\b{\txfielddef{\*\txfieldstart\txfieldtype0\txfieldflags128\txfielddata ${utf16(`{${name}}`)}}` +
    String.raw`{\*\txfieldtext \{${name}\}}{\field\fldlock{\*\fldinst { MERGEFIELD \{${name}\}}}{\fldrslt{\{${name}\}}}}}}`,
  12.5: (name) => String.raw`{\field{\*\fldinst{\b \{${name}\}}}{\fldrslt }}`,
};

export const field = SPELLINGS[12.5];

export const TABLE =
  String.raw`\trowd\trleft0\clcbpat2\clbrdrb\brdrdot\brdrw20\brdrcf1\cellx2000\cellx5000` +
  String.raw`\pard\intbl Item\par more\cell\pard\intbl\qr ${field('OWED')}\cell\row` +
  String.raw`\trowd\clmgf\cellx2000\clmrg\cellx5000\pard\intbl Wide\cell\cell\row\pard `;

export const EVERYTHING = rtf(
  String.raw`\qc\sb120\sl360\slmult1 Dear ${SPELLINGS[8]('NAME')} ${SPELLINGS[11]('TOWN')},\par` +
    String.raw`\pard\li500\fi-250\tqr\tx5000{\pntext\f2\'b7\tab}{\i\ul\strike\cf1\highlight2 caf\'e9 \u8364?}` +
    String.raw`x{\super 2}\line{\f3\'d6\'d0}\tab <&>\par${TABLE}` +
    String.raw`{\pict\pngblip\picwgoal400\pichgoal200 ${PNG.toString('hex')}}\page ` +
    String.raw`{\pict\wmetafile8 ${wmfOf(bitmap(2)).toString('hex')}}{\field{\*\fldinst PAGE}{\fldrslt 1}}\par`,
);

export const CUSTOMERS = [
  { name: 'Mill & Co {Ltd}', town: 'Eastmere', owed: 1234.5 },
  { name: 'C:\\par', town: null, owed: 0 },
];

export function letter(detail, { header = '', footer = '', settings = {} } = {}) {
  return srd({
    columns: { name: 'char(20)', town: 'char(20)', owed: 'decimal(2)' },
    settings: { processing: 7, 'richtext.headerfooter': 'yes', ...settings },
    bands: { header: { text: header }, detail: { text: detail }, footer: { text: footer } },
    body: [
      statement('column', { name: 'name', id: 1 }),
      statement('column', { name: 'town', id: 2, lineremove: 'yes' }),
      statement('column', { name: 'owed', id: 3, format: '$#,##0.00' }),
      statement('compute', { name: 'pages', expression: "'Page ' + page() + '/' + pagecount()" }),
    ],
  });
}
