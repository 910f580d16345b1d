// Writes source as the Library painter's Export does, which is what its Import takes. The header is
// described in the ORCA guide, and the encodings in the notes on Unicode for PowerBuilder 10.

const HEADER_LINE = /^(HA)?\$PBExportHeader\$.*\n?/i;
/** A PowerBuilder 2025 solution keeps an object's comment in this form. */
const SOLUTION_COMMENT = /^\/\/objectcomments ?/i;
const RELEASE = /^\s*release\s+(\d+)/im;
const FIRST_UNICODE_RELEASE = 10;
const NOT_ASCII = /[^\0-\x7f]/;

export function exportSource(name: string, source: string): Uint8Array<ArrayBuffer> {
  const body = source
    .replace(/\r*\n|\r/g, '\n')
    .replace(HEADER_LINE, '')
    .replace(SOLUTION_COMMENT, '$$PBExportComments$$');
  const text = `$PBExportHeader$${name}.srd\n${body}`.replaceAll('\n', '\r\n');
  // The releases before Unicode read only ANSI, and plain ASCII is that in every code page.
  const isOld = Number(RELEASE.exec(text)?.[1]) < FIRST_UNICODE_RELEASE;
  if (isOld && !NOT_ASCII.test(text)) return new TextEncoder().encode(text);
  return utf16Of(`\uFEFF${text}`);
}

function utf16Of(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++) bytes.setUint16(at * 2, text.charCodeAt(at), true);
  return new Uint8Array(bytes.buffer);
}
