import { boundsOf, type LateItem, type PageItem } from '@dw2doc/views';
import { type Dictionary, Text } from '../file/objects.js';

/** PDF/A wants every annotation to have this flag (ISO 32000-1, 12.5.3). */
const PRINTED = 4;

/** Makes an annotation for each item that links to an address. */
export function linksOf(items: readonly (PageItem | LateItem)[], pageHeight: number): Dictionary[] {
  const links: Dictionary[] = [];
  for (const item of items) {
    if (item.kind === 'late') links.push(...linksOf(item.settle(), pageHeight));
    else if (item.link) {
      const { x, y, width, height } = boundsOf(item);
      links.push({
        Type: 'Annot',
        Subtype: 'Link',
        Rect: [x, pageHeight - y - height, x + width, pageHeight - y],
        Border: [0, 0, 0],
        F: PRINTED,
        A: { S: 'URI', URI: new Text(asciiOnly(item.link)) },
      });
    }
  }
  return links;
}

function asciiOnly(url: string): string {
  const percent = (byte: number) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  return url.replace(/[^!-~]+/g, (text) =>
    [...new TextEncoder().encode(text)].map(percent).join(''),
  );
}
