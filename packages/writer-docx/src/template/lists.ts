import type { NewEntry } from '@dw2doc/ooxml';
import type { TemplatePackage } from './template-package.js';

/** Makes each copy's numbered lists count from their start again. */
export interface Lists {
  startCopy(): void;
  idFor(original: string): string;
  parts(): NewEntry[];
}

const LIST = /<w:num\s[^>]*?w:numId="(\d+)".*?<w:abstractNumId w:val="(\d+)".*?<\/w:num>/gs;
const DESIGN = /<w:abstractNum\s[^>]*?w:abstractNumId="(\d+)".*?<w:lvl\s(.*?)<\/w:lvl>/gs;

export function createLists(template: TemplatePackage): Lists {
  const [numbering] = template.related('numbering');
  const xml = numbering?.xml ?? '';
  const firstLevels = new Map([...xml.matchAll(DESIGN)].map(([, id, level]) => [id, level]));
  const designs = new Map([...xml.matchAll(LIST)].map(([, id, design]) => [id, design]));
  const inCopy = new Map<string, string>();
  let lastId = Math.max(0, ...[...designs.keys()].map(Number));
  let copies = 0;
  let added = '';

  function restarted(original: string): string {
    const design = designs.get(original);
    const level = firstLevels.get(design);
    if (!level || level.includes('w:val="bullet"')) return original;
    const start = /<w:start w:val="(\d+)"/.exec(level)?.[1] ?? '1';
    added +=
      `<w:num w:numId="${++lastId}"><w:abstractNumId w:val="${design}"/>` +
      `<w:lvlOverride w:ilvl="0"><w:startOverride w:val="${start}"/></w:lvlOverride></w:num>`;
    return String(lastId);
  }

  return {
    startCopy() {
      copies++;
      inCopy.clear();
    },
    idFor(original) {
      const id = inCopy.get(original) ?? (copies > 1 ? restarted(original) : original);
      inCopy.set(original, id);
      return id;
    },
    parts() {
      if (!numbering || !added) return [];
      const end = xml.lastIndexOf('</w:num>') + '</w:num>'.length;
      return [template.write(numbering.name, xml.slice(0, end) + added + xml.slice(end))];
    },
  };
}
