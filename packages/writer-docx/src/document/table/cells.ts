import type { CellStyle } from '@dw2doc/views';
import { flatString } from '../../word/flat-string.js';
import { anchorXml } from '../drawing/anchor.js';
import type { Story } from '../package/story.js';
import { DEFAULT_FONT_SIZE } from '../package/styles.js';
import { createTextWriter, type TextWriter, type Written } from '../text/element-text.js';
import { bordersXml, shadingXml } from '../text/paint.js';
import { type Lead, spacerXml } from '../text/rich-text.js';
import { type Panel, positionOf } from './panel.js';
import type { TableCell } from './table-cells.js';

/** Gives a cell's properties after its width, and its content. `height` is that of all its rows. */
export type CellWriter = (tableCell: TableCell, height: number, lead: Lead) => Written;

interface Look {
  readonly style: CellStyle;
  /** Its borders and shading, and the end of the cell's properties. */
  readonly paint: string;
  write: TextWriter | undefined;
}

const END_OF_PROPERTIES = '</w:tcPr>';
const DEFAULT_LINE = DEFAULT_FONT_SIZE * 1.35;

/** `margin` is the room left and right in each cell, in the report's points. */
export function createCellWriter(panel: Panel, margin: number, story: Story): CellWriter {
  const { scale } = story;
  const looks = new WeakMap<CellStyle, Look>();

  /** The look that each column had last, which is quicker to check than the map. */
  const latest: (Look | undefined)[] = [];

  function lookIn(column: number, style: CellStyle): Look {
    const known = latest[column];
    return known?.style === style ? known : (latest[column] = lookOf(style));
  }

  function lookOf(style: CellStyle): Look {
    let look = looks.get(style);
    if (!look) {
      const borders = bordersXml('tcBorders', style.borders, scale);
      const paint = flatString(borders, shadingXml(style.fill), END_OF_PROPERTIES);
      looks.set(style, (look = { style, paint, write: undefined }));
    }
    return look;
  }

  function anchorsXml({ drawings = [], from, top: cellTop }: TableCell): string {
    const x = -(positionOf(panel, from) + margin) * scale;
    const anchors = drawings.map(({ drawing, top }) =>
      anchorXml(drawing, { from: 'paragraph', x, y: (top - cellTop) * scale }, story),
    );
    return anchors.join('');
  }

  return (tableCell, height, usualLead) => {
    const { cell, origin, drawings } = tableCell;
    const look = cell && lookIn(tableCell.from, cell.style);
    const lead = drawings ? { ...usualLead, runs: anchorsXml(tableCell) } : usualLead;
    const startsMerge = cell && cell.rowSpan > 1 ? '<w:vMerge w:val="restart"/>' : '';
    const properties = (origin ? '<w:vMerge/>' : startsMerge) + (look?.paint ?? END_OF_PROPERTIES);
    if (origin || !look || !cell.element) {
      const hasRoom = !origin && height * scale >= DEFAULT_LINE;
      return {
        xml: properties + (hasRoom ? blankXml(lead) : spacerXml(lead)),
        overflow: 0,
        isCut: false,
      };
    }
    const { element, value, style } = cell;
    const width = positionOf(panel, tableCell.to) - positionOf(panel, tableCell.from) - 2 * margin;
    const write = (look.write ??= createTextWriter(style, story, { margin }));
    const text = write(element, value, { width, height }, lead);
    return { xml: properties + text.xml, overflow: text.overflow, isCut: text.isCut };
  };
}

function blankXml({ properties, runs }: Lead): string {
  return properties || runs ? `<w:p><w:pPr>${properties}</w:pPr>${runs}</w:p>` : '<w:p/>';
}
