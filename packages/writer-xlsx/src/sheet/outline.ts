import type { BandTemplate } from '@dw2doc/core';
import type { GridBlock } from '@dw2doc/views';
import { EXCEL } from '../limits.js';
import type { SheetContext } from '../sheet-context.js';

export interface Outline {
  readonly depth: number;
  readonly propertiesXml: string;
  /** Of the row with this index in its block. */
  attributes(block: GridBlock, index: number): string;
}

/** Groups fold. One that shows neither header nor trailer would leave nothing to unfold it by. */
export function createOutline({ view, job }: SheetContext): Outline {
  const shown = view.head.templates.filter(({ level, height }) => level > 0 && height > 0);
  const levels = [...new Set(shown.map(({ level }) => level))];
  if (levels.length === 0) return { depth: 0, propertiesXml: '', attributes: () => '' };
  if (levels.length > EXCEL.outlineLevels) {
    job.warn({
      code: 'outline-too-deep',
      message: `The report has ${levels.length} levels of groups, and Excel can collapse only ${EXCEL.outlineLevels}. The deepest ones collapse together.`,
      remedy: 'No change is needed: all the rows and totals are there.',
    });
  }
  const foldedLevel = Math.min(...shown.filter((band) => band.collapsed).map(({ level }) => level));
  const startsFolded = Number.isFinite(foldedLevel);
  const summaryBelow = !startsFolded && shown.some(({ role }) => role === 'groupTrailer');

  function attributesOf({ role, level }: BandTemplate): string {
    const within = role === 'detail' ? levels : levels.filter((outer) => outer < level);
    if (within.length === 0) return '';
    const hidden = within.includes(foldedLevel) ? ' hidden="1"' : '';
    return ` outlineLevel="${Math.min(within.length, EXCEL.outlineLevels)}"${hidden}`;
  }

  const byTemplate = view.head.templates.map(attributesOf);
  return {
    depth: Math.min(levels.length, EXCEL.outlineLevels),
    propertiesXml: summaryBelow ? '' : '<outlinePr summaryBelow="0"/>',
    attributes({ band, template, rows }, index) {
      const attributes = byTemplate[band.template] ?? '';
      const folds = template.collapsed && index === rows.length - 1;
      return folds ? `${attributes} collapsed="1"` : attributes;
    },
  };
}
