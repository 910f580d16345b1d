// Works round two faults of the viewer, in its own copy of the workbook. Its version is pinned, and
// checks/playground/preview.ts looks for both in what it draws.
import type { XlsxWorkbook } from '@silurus/ooxml/xlsx';

interface WithStyles {
  readonly parsedWorkbook?: { readonly styles: { readonly cellXfs: { indent?: number }[] } };
}

/** A step of indent is three blanks (ECMA-376, 18.8.1), but the viewer takes three digits. */
const BLANK_PER_DIGIT = 3 / 7;

export async function mendWorkbook(workbook: XlsxWorkbook): Promise<void> {
  for (const style of (workbook as unknown as WithStyles).parsedWorkbook?.styles.cellXfs ?? []) {
    if (style.indent) style.indent *= BLANK_PER_DIGIT;
  }
  for (let index = 0; index < workbook.sheetCount; index++) {
    const sheet = await workbook.getWorksheet(index);
    // The viewer draws nothing over frozen cells, and a frozen header is where a logo usually is.
    const drawings = [...sheet.images, ...sheet.charts, ...(sheet.shapeGroups ?? [])];
    if (drawings.some(({ fromRow }) => fromRow < sheet.freezeRows)) sheet.freezeRows = 0;
    if (drawings.some(({ fromCol }) => fromCol < sheet.freezeCols)) sheet.freezeCols = 0;
  }
}
