/** A run of bytes that a language uses, and how surprising it is there, in bits. */
type Pattern = readonly [bytes: RegExp, bits: number];

export interface CodePage {
  readonly name: string;
  /** The `font.charset` that goes with it. */
  readonly charset: number;
  /** How surprising the code page itself is, before any text is seen. */
  readonly bits: number;
  /** Sticky, and tried in order on bytes read as Latin-1. */
  readonly patterns: readonly Pattern[];
}

const SYMBOLS: Pattern = [/[\x80\x85\x91-\x97\xa0\xa3\xa7\xa9\xab\xae\xb0\xb1\xb7\xbb]/y, 9];

/** Accented letters stand among plain ones. */
function latin(common: string): Pattern[] {
  return [
    [new RegExp(`(?<=[A-Za-z])[${common}]|[${common}](?=[A-Za-z])`, 'y'), 5],
    [/(?<=[A-Za-z])[\xc0-\xff]|[\xc0-\xff](?=[A-Za-z])/y, 8],
    [new RegExp(`[${common}]`, 'y'), 9],
    SYMBOLS,
  ];
}

/** Words of another alphabet hold no Latin letter, and no capital after a small letter. */
function alphabet(common: string, small: string, capitals?: string): Pattern[] {
  const apart = (letters: string, notAfter = '') =>
    new RegExp(`(?<![A-Za-z${notAfter}])[${letters}](?![A-Za-z])`, 'y');
  const cased: Pattern[] = capitals ? [[apart(capitals, small), 5.8]] : [];
  return [[apart(common), 4.2], [apart(small), 6.5], ...cased, SYMBOLS];
}

export const WESTERN: CodePage = {
  name: 'windows-1252',
  charset: 0,
  bits: 0,
  patterns: latin('¡¿ªºÁÃÄÅÇÉÍÑÓÖØÚÜßàáâãäåæçèéêìíîñòóôõöøùúü'),
};

export const CODE_PAGES: readonly CodePage[] = [
  WESTERN,
  {
    name: 'gbk',
    charset: 134,
    bits: 4,
    patterns: [
      [/[\xb0-\xd7][\xa1-\xfe]/y, 11.5],
      [/[\xa1-\xa3\xa9][\xa1-\xfe]/y, 12],
      [/[\x81-\xfe][\x40-\x7e\x80-\xfe]/y, 19],
    ],
  },
  {
    name: 'cp949',
    charset: 129,
    bits: 5,
    patterns: [
      [/[\xb0-\xc8][\xa1-\xfe]/y, 10.5],
      [/[\xa1-\xa8][\xa1-\xfe]/y, 12],
      [/[\x81-\xfe][A-Za-z\x81-\xfe]/y, 20],
    ],
  },
  {
    name: 'big5',
    charset: 136,
    bits: 7,
    patterns: [
      [/[\xa1\xa4-\xc6][\x40-\x7e\xa1-\xfe]/y, 12.5],
      [/[\xa1-\xf9][\x40-\x7e\xa1-\xfe]/y, 19],
    ],
  },
  {
    name: 'shift_jis',
    charset: 128,
    bits: 7,
    patterns: [
      [/[\x81-\x83][\x40-\x7e\x80-\xfc]/y, 9],
      [/[\x88-\x98][\x40-\x7e\x80-\xfc]/y, 12],
      [/[\x84-\x9f\xe0-\xfc][\x40-\x7e\x80-\xfc]/y, 19],
      [/[\xa1-\xdf]/y, 8],
    ],
  },
  {
    name: 'windows-1253',
    charset: 161,
    bits: 6,
    patterns: alphabet('Ü-ßáåçé-íïð-õü', 'Ü-ßá-þ', '¢¸-º¼¾¿Á-ÑÓ-Ù'),
  },
  {
    name: 'windows-1251',
    charset: 204,
    bits: 6,
    patterns: alphabet('àâäåèê-óÿ', 'à-ÿ¸³º¿¹', 'À-ß¨²'),
  },
  { name: 'windows-1255', charset: 177, bits: 9, patterns: alphabet('àáäåéìîøùú', 'à-ú') },
  { name: 'windows-1256', charset: 178, bits: 9, patterns: alphabet('ÇÈÉÊÏÑÓÚáãäæí', 'Á-í') },
  { name: 'windows-874', charset: 222, bits: 9, patterns: alphabet('¡§´¹ÁÂÃÇÍÑÒÕàèé', '¡-í') },
  {
    name: 'windows-1250',
    charset: 238,
    bits: 8,
    patterns: latin('\x8a\x8c\x8e\x9a\x9c-\x9f£¥¯³¹¾¿ÈØáãäæèéêìíñóõöøùúûüý'),
  },
  { name: 'windows-1254', charset: 162, bits: 8, patterns: latin('ÇÐÖÜÝÞçðöüýþ') },
  { name: 'windows-1257', charset: 186, bits: 12, patterns: latin('àáâäçèëîðõöøûüþ') },
  { name: 'windows-1258', charset: 163, bits: 12, patterns: latin('ÌÒÞàáâãêìðòóôõý') },
];

/** Old releases write the byte as signed: -122 is 134. */
export function codePageOfCharset(charset: number): CodePage | undefined {
  return CODE_PAGES.find((page) => page.charset === (charset & 0xff));
}
