import { measureText } from '@dw2doc/text';
import type { TextItem } from '@dw2doc/views';
import { type Canvas, numbers, opacityOf } from './canvas.js';
import { hexUnits } from './file/objects.js';
import type { GlyphRun, GlyphCache } from './fonts/glyph-cache.js';

/** A fallback font is widened to the width of the real face, but by no more than this. */
const MAX_WIDENED = 1.25;

// These are shares of the font's size.
const SLANT = 0.21;
const EMBOLDENING = 0.035;
const RULE_THICKNESS = 0.06;
const UNDERLINE_DROP = 0.09;
const STRIKE_RISE = 0.3;

/** The middle of a text matrix, which turns letters the right way up. */
const [UPRIGHT, SLANTED] = ['0 0 -1 ', `0 ${SLANT} -1 `];
/** These are text rendering modes (ISO 32000-1, 9.3.6). */
const [FILLED, OUTLINED] = [0, 2];

export function drawText(canvas: Canvas, item: TextItem, glyphCache: GlyphCache): void {
  const { x, y, font, color, rotation } = item;
  const runs = glyphCache.layOut(item);
  // The outline that makes letters bold must not get the dashes of an earlier line.
  const isOutlined = font.bold && runs.some(({ face }) => !face.bold);
  if (rotation || isOutlined || opacityOf(color) < 1) return drawIsolated(canvas, item, runs);
  canvas.keepApart(item);
  drawRuns(canvas, item, runs, x, y);
}

function drawIsolated(canvas: Canvas, item: TextItem, runs: readonly GlyphRun[]): void {
  const { x, y, color, rotation } = item;
  canvas.withOpacityOf(color, () => {
    if (!rotation) return drawRuns(canvas, item, runs, x, y);
    const cos = Math.cos((rotation * Math.PI) / 180);
    const sin = Math.sin((rotation * Math.PI) / 180);
    canvas.add(`${numbers(cos, -sin, sin, cos, x, y)} cm`);
    drawRuns(canvas, item, runs, 0, 0);
  });
}

function drawRuns(
  canvas: Canvas,
  item: TextItem,
  runs: readonly GlyphRun[],
  start: number,
  y: number,
): void {
  const { size, underline, strike } = item.font;
  const rooms = runs.length > 1 ? shareWidth(item, runs) : undefined;
  let x = start;
  let index = 0;
  canvas.setFill(item.color);
  for (const run of runs) x += drawRun(canvas, run, item, x, y, rooms?.[index++] ?? item.width);
  if (underline) drawRule(canvas, start, y + size * UNDERLINE_DROP, x - start, size);
  if (strike) drawRule(canvas, start, y - size * STRIKE_RISE, x - start, size);
}

function drawRule(canvas: Canvas, x: number, y: number, width: number, fontSize: number): void {
  canvas.add(`${numbers(x, y, width, fontSize * RULE_THICKNESS)} re f`);
}

/** A fallback asks for the width of the real face, and any other font for its own. */
function shareWidth({ font, width }: TextItem, runs: readonly GlyphRun[]): number[] {
  const wanted = runs.map((run) =>
    run.widens ? measureText(run.text, font) : run.width * font.size,
  );
  const share = Math.min(1, width / wanted.reduce((sum, each) => sum + each, 0));
  return wanted.map((each) => each * share);
}

/** Draws the run no wider than `room`, and gives the width that it took. */
function drawRun(
  canvas: Canvas,
  run: GlyphRun,
  { font, color }: TextItem,
  x: number,
  y: number,
  room: number,
): number {
  const { content } = canvas;
  const { face, widens } = run;
  const natural = run.width * font.size;
  const fit = natural > 0 && room > 0 ? Math.min(room / natural, widens ? MAX_WIDENED : 1) : 1;
  const isOutlined = font.bold && !face.bold;
  if (isOutlined) canvas.setStroke(color, font.size * EMBOLDENING);
  canvas.beginText(face.reference, font.size, isOutlined ? OUTLINED : FILLED);
  content.number(fit);
  content.text(font.italic && !face.italic ? SLANTED : UPRIGHT);
  content.number(x);
  content.number(y);
  content.text('Tm');
  showGlyphs(canvas, run);
  return natural * fit;
}

function showGlyphs({ content }: Canvas, { glyphs, text, isRespelled }: GlyphRun): void {
  if (typeof glyphs !== 'string') {
    content.codes(glyphs);
    content.text('Tj\n');
  } else if (isRespelled) {
    content.text(` /Span <</ActualText <feff${hexUnits(text)}>>> BDC ${glyphs} EMC\n`);
  } else content.text(` ${glyphs}\n`);
}
