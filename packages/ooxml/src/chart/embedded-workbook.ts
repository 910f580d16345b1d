import type { ChartData } from '@dw2doc/core';
import { packageParts } from '../package/package-parts.js';
import {
  createRelationships,
  RELATIONSHIPS_NAMESPACE,
  relationshipsPartOf,
  relativeTarget,
} from '../package/relationships.js';
import { type Escape, XML_DECLARATION } from '../xml/escape.js';
import { writeZip } from '../zip/write-zip.js';
import { chartTable, dataSheetXml, SHEET_NAMESPACE } from './data-sheet.js';

export const WORKBOOK_CONTENT_TYPE =
  'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

const WORKBOOK_PART = 'xl/workbook.xml';
const SHEET_PART = 'xl/worksheets/sheet1.xml';

/** An `.xlsx` file with a chart's table at the top left of its one sheet. */
export function embeddedWorkbook(
  data: ChartData,
  sheet: string,
  escape: Escape,
): AsyncIterable<Uint8Array> {
  const relationships = createRelationships();
  const id = relationships.add('worksheet', relativeTarget(WORKBOOK_PART, SHEET_PART));
  const workbook =
    `${XML_DECLARATION}<workbook xmlns="${SHEET_NAMESPACE}" xmlns:r="${RELATIONSHIPS_NAMESPACE}">` +
    `<sheets><sheet name="${escape(sheet)}" sheetId="1" r:id="${id}"/></sheets></workbook>`;
  return writeZip([
    ...packageParts({
      main: WORKBOOK_PART,
      title: data.title,
      contentTypes: [
        [WORKBOOK_PART, `${WORKBOOK_CONTENT_TYPE}.main+xml`],
        [SHEET_PART, WORKBOOK_CONTENT_TYPE.replace(/sheet$/, 'worksheet+xml')],
      ],
    }),
    { name: WORKBOOK_PART, content: workbook },
    { name: relationshipsPartOf(WORKBOOK_PART), content: relationships.xml() },
    { name: SHEET_PART, content: dataSheetXml(chartTable(data), escape) },
  ]);
}
