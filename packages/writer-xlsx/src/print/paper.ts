import type { PageSetup } from '@dw2doc/core';

/** Excel's paper codes with the short and long side in points, the commonest first. */
const PAPERS = [
  { code: 1, name: 'Letter', sides: [612, 792] },
  { code: 9, name: 'A4', sides: [595, 842] },
  { code: 5, name: 'Legal', sides: [612, 1008] },
  { code: 3, name: 'Tabloid', sides: [792, 1224] },
  { code: 6, name: 'Statement', sides: [396, 612] },
  { code: 7, name: 'Executive', sides: [522, 756] },
  { code: 8, name: 'A3', sides: [842, 1191] },
  { code: 11, name: 'A5', sides: [420, 595] },
  { code: 12, name: 'B4', sides: [709, 1001] },
  { code: 13, name: 'B5', sides: [516, 729] },
  { code: 14, name: 'Folio', sides: [612, 936] },
  { code: 15, name: 'Quarto', sides: [610, 780] },
  { code: 16, name: '10 by 14 inches', sides: [720, 1008] },
  { code: 19, name: 'Envelope 9', sides: [279, 639] },
  { code: 20, name: 'Envelope 10', sides: [297, 684] },
  { code: 24, name: 'C', sides: [1224, 1584] },
  { code: 25, name: 'D', sides: [1584, 2448] },
  { code: 26, name: 'E', sides: [2448, 3168] },
  { code: 27, name: 'Envelope DL', sides: [312, 624] },
  { code: 28, name: 'Envelope C5', sides: [459, 649] },
  { code: 31, name: 'Envelope C6', sides: [323, 459] },
  { code: 39, name: 'US fanfold', sides: [792, 1071] },
  { code: 40, name: 'German fanfold', sides: [612, 864] },
  { code: 66, name: 'A2', sides: [1191, 1684] },
] as const;

const SAME_WITHIN = 6;

/** A workbook names its paper from a list. This is the nearest, of those large enough if any is. */
export function nearestPaper({ width, height }: PageSetup) {
  const short = Math.min(width, height);
  const long = Math.max(width, height);
  const scored = PAPERS.map(({ code, name, sides }) => {
    const distance = Math.abs(sides[0] - short) + Math.abs(sides[1] - long);
    const isTooSmall = sides[0] < short - SAME_WITHIN || sides[1] < long - SAME_WITHIN;
    return { code, name, distance, isTooSmall, isExact: distance <= SAME_WITHIN };
  });
  return scored.reduce((best, paper) => {
    const order =
      Number(paper.isTooSmall) - Number(best.isTooSmall) || paper.distance - best.distance;
    return order < 0 ? paper : best;
  });
}
