import type { Box, Job, Layout } from '@dw2doc/core';
import { type LateItem, type Page, type PageItem, streamPages } from '@dw2doc/views';
import { Canvas } from './canvas.js';
import { type Document, openDocument } from './document/document.js';
import { linksOf } from './document/links.js';
import { checkSameSettings } from './document/settings.js';
import { drawPath } from './draw-path.js';
import { drawPicture } from './draw-picture.js';
import { drawText } from './draw-text.js';
import { ContentWriter } from './file/content-writer.js';
import { type Reference, syntaxOf } from './file/objects.js';
import { FontLibrary } from './fonts/font-library.js';
import type { GlyphCache } from './fonts/glyph-cache.js';

type Item = PageItem | LateItem;

interface ReportToWrite {
  readonly layout: Layout;
  readonly job: Job;
}

/** What the reports of one document have in common. */
interface Target {
  readonly document: Document;
  readonly canvas: Canvas;
  readonly contents: ContentWriter;
  readonly fonts: FontLibrary;
}

/** A report while it is drawn. */
interface Drawing extends Target {
  readonly job: Job;
  /** The forms that pages already show, to be filled in once the page count is known. */
  readonly forms: { readonly reference: Reference; readonly item: LateItem }[];
}

/** The bookmark of a report stands above those of its groups, whose levels start at 1. */
const REPORT_LEVEL = 0;

export async function* writePdf(
  reports: AsyncIterable<ReportToWrite> | Iterable<ReportToWrite>,
  bookmarkEach: boolean,
): AsyncGenerator<Uint8Array> {
  let target: Target | undefined;
  for await (const { layout, job } of reports) {
    if (target) checkSameSettings(target.document.settings, layout, job);
    target ??= await openTarget(layout, job);
    const title = bookmarkEach ? layout.title || layout.name : undefined;
    yield* writeReport(layout, title, { ...target, job, forms: [] });
  }
  if (!target) return;
  await target.contents.flush();
  target.fonts.end();
  target.document.end();
  yield target.document.file.take();
}

async function openTarget(layout: Layout, job: Job): Promise<Target> {
  const document = await openDocument(layout, job);
  return {
    document,
    canvas: new Canvas(document),
    contents: new ContentWriter(document.file),
    fonts: new FontLibrary(document, job),
  };
}

/** With a `title`, the report gets a bookmark of its own. */
async function* writeReport(layout: Layout, title: string | undefined, drawing: Drawing) {
  const { document, canvas, contents, fonts, job, forms } = drawing;
  const { file, outline } = document;
  let isFirst = true;
  for await (const page of streamPages(layout, job)) {
    job.options.signal?.throwIfAborted();
    const reference = await writePage(page, drawing);
    if (isFirst && title !== undefined) outline.add(title, REPORT_LEVEL, reference, page.height);
    isFirst = false;
    for (const mark of page.bookmarks) {
      outline.add(mark.title, mark.level, reference, page.height - mark.y);
    }
    yield file.take();
  }
  const form = {
    Type: 'XObject',
    Subtype: 'Form',
    BBox: [0, 0, layout.page.width, layout.page.height],
  };
  for (const { reference, item } of forms) {
    await drawItems(item.settle(), drawing);
    // A form must have a stream, even if it draws nothing.
    canvas.add('');
    const { operators, resources } = canvas.finish();
    await contents.write(reference, { ...form, Resources: resources }, operators);
    yield file.take();
  }
  fonts.reportMissingGlyphs(job);
}

async function writePage({ width, height, items }: Page<Item>, drawing: Drawing) {
  const { document, canvas, contents } = drawing;
  // PDF measures up from the foot of the page, and the page view down from its top.
  canvas.add(`1 0 0 -1 0 ${syntaxOf(height)} cm`);
  await drawItems(items, drawing);
  const { operators, resources } = canvas.finish();
  const Contents = document.file.reserve();
  await contents.write(Contents, {}, operators);
  const links = linksOf(items, height).map((link) => document.file.write(link));
  return document.addPage({
    MediaBox: [0, 0, width, height],
    Contents,
    Resources: resources,
    Annots: links.length > 0 ? links : undefined,
  });
}

async function drawItems(items: readonly Item[], drawing: Drawing): Promise<void> {
  const { fonts } = drawing;
  for (const item of items) {
    if (item.kind === 'late') {
      showForm(item, drawing);
      continue;
    }
    const glyphs =
      item.kind === 'text' ? (fonts.ready(item) ?? (await fonts.load(item))) : undefined;
    if (item.clip) drawClipped(item, item.clip, glyphs, drawing);
    else drawItem(item, glyphs, drawing);
  }
}

function drawClipped(item: PageItem, clip: Box, glyphs: GlyphCache | undefined, drawing: Drawing) {
  drawing.canvas.isolated(() => {
    drawing.canvas.clip(clip);
    drawItem(item, glyphs, drawing);
  });
}

function drawItem(item: PageItem, glyphs: GlyphCache | undefined, { canvas, job }: Drawing): void {
  if (item.kind === 'path') drawPath(canvas, item);
  else if (item.kind === 'picture') drawPicture(canvas, item, job);
  else if (glyphs) drawText(canvas, item, glyphs);
}

function showForm(item: LateItem, { document, canvas, forms }: Drawing): void {
  const reference = document.file.reserve();
  forms.push({ reference, item });
  canvas.reset();
  canvas.add(`${canvas.use('XObject', reference)} Do`);
}
