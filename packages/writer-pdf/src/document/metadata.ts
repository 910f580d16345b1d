import { type Dictionary, Text } from '../file/objects.js';
import type { DocumentSettings } from './settings.js';

/** The document's information dictionary. PDF/A wants each entry repeated exactly in the XMP. */
export interface Info {
  readonly Title: string;
  readonly Creator: string;
  readonly Producer: string;
  readonly CreationDate: Date;
  readonly Author?: string;
  readonly Subject?: string;
  readonly Keywords?: string;
}

const NAMESPACES = {
  dc: 'http://purl.org/dc/elements/1.1/',
  xmp: 'http://ns.adobe.com/xap/1.0/',
  pdf: 'http://ns.adobe.com/pdf/1.3/',
  pdfaid: 'http://www.aiim.org/pdfa/ns/id/',
};

export function infoOf(settings: DocumentSettings, date: Date): Info {
  const { title, creator, author, subject, keywords } = settings;
  const optional = Object.entries({ Author: author, Subject: subject, Keywords: keywords })
    .map(([key, text = '']) => [key, cleaned(text)])
    .filter(([, text]) => text);
  return {
    Title: cleaned(title),
    Creator: cleaned(creator ?? '') || 'dw2doc',
    Producer: 'dw2doc',
    CreationDate: date,
    ...Object.fromEntries(optional),
  };
}

export function infoDictionary({ CreationDate, ...texts }: Info): Dictionary {
  const digits = CreationDate.toISOString().replace(/\.\d+Z$|\D/g, '');
  const entries = Object.entries({ ...texts, CreationDate: `D:${digits}Z` });
  return Object.fromEntries(entries.map(([key, text]) => [key, new Text(text)]));
}

/** `level` is that of PDF/A, such as `1b`, if the document meets one. */
export function xmpOf(info: Info, level: string | undefined): string {
  const field = (name: string, text: string | undefined, wrap = (xml: string) => xml) =>
    text ? `<${name}>${wrap(escaped(text))}</${name}>` : '';
  const inAnyLanguage = (xml: string) =>
    `<rdf:Alt><rdf:li xml:lang="x-default">${xml}</rdf:li></rdf:Alt>`;
  const asList = (xml: string) => `<rdf:Seq><rdf:li>${xml}</rdf:li></rdf:Seq>`;
  const description = (prefix: keyof typeof NAMESPACES, ...fields: string[]) =>
    fields.some(Boolean)
      ? `<rdf:Description rdf:about="" xmlns:${prefix}="${NAMESPACES[prefix]}">${fields.join('')}</rdf:Description>`
      : '';
  const created = info.CreationDate.toISOString().replace(/\.\d+Z$/, 'Z');
  const lines = [
    '<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>',
    '<x:xmpmeta xmlns:x="adobe:ns:meta/">',
    '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">',
    description(
      'dc',
      field('dc:title', info.Title, inAnyLanguage),
      field('dc:creator', info.Author, asList),
      field('dc:description', info.Subject, inAnyLanguage),
    ),
    description('xmp', field('xmp:CreateDate', created), field('xmp:CreatorTool', info.Creator)),
    description('pdf', field('pdf:Producer', info.Producer), field('pdf:Keywords', info.Keywords)),
    description(
      'pdfaid',
      field('pdfaid:part', level?.[0]),
      field('pdfaid:conformance', level?.[1]?.toUpperCase()),
    ),
    '</rdf:RDF>',
    '</x:xmpmeta>',
    '<?xpacket end="w"?>',
  ];
  return lines.filter(Boolean).join('\n');
}

/** XML cannot hold control characters, so neither copy of the text gets them. */
function cleaned(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]+/gu, ' ').trim();
}

function escaped(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}
