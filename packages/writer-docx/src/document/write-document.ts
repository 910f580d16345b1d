import type { Job, Layout, Output } from '@dw2doc/core';
import { createSpool, writeZip } from '@dw2doc/ooxml';
import { createGrid, planPages } from '@dw2doc/views';
import { createBodyWriter, sectionBreakXml } from './body.js';
import {
  createDocumentPackage,
  type DocumentPackage,
  MAIN_PART,
  openStoryXml,
} from './package/document-package.js';
import type { Story } from './package/story.js';
import { floatsInLayer } from './page/header-footer.js';
import type { ReportContext } from './page/header-parts.js';
import type { Page } from './page/page.js';
import { pagesOf } from './page/pages.js';
import { fitToPaper } from './page/paper.js';
import { spacerXml } from './text/rich-text.js';

interface ReportToWrite {
  readonly layout: Layout;
  readonly job: Job;
}

/** Writes reports one after another, each in sections of its own. */
export function writeDocument(
  reports: AsyncIterable<ReportToWrite> | readonly ReportToWrite[],
): Output {
  const document = createDocumentPackage();
  const isAlone = Array.isArray(reports) && reports.length === 1;
  let first: ReportToWrite | undefined;

  async function* body() {
    yield `${openStoryXml('document')}<w:body>`;
    let section = '';
    for await (const source of reports) {
      first ??= source;
      if (section) yield sectionBreakXml(section);
      section = yield* writeReport(source, document, isAlone);
    }
    yield `${spacerXml()}${section}</w:body></w:document>`;
  }

  async function* parts() {
    yield { name: MAIN_PART, content: body() };
    if (first) yield* document.rest(first.layout.title, first.job);
  }

  return writeZip(parts());
}

/** Returns the properties of its last section. */
async function* writeReport(
  { layout, job }: ReportToWrite,
  document: DocumentPackage,
  isAlone: boolean,
): AsyncGenerator<string | Uint8Array, string> {
  const plan = await planPages(layout);
  const sections = new Map<Page['numbering'], number>();
  const grid = createGrid(layout, job, {
    sample: plan.sample,
    slidesInTables: true,
    omit: (element, template) =>
      Boolean(element.screenOnly) || floatsInLayer(element, template, layout),
  });
  const paper = fitToPaper(layout, grid, job);
  let latest: Page | undefined;

  const storyFor = (part: string, page?: Page): Story => ({
    ...document.storyPart(part, job),
    head: layout,
    job,
    scale: paper.scale,
    pageField(fact) {
      const { number = 1, numbering } = page ?? latest ?? {};
      if (fact === 'number') return { code: 'PAGE', shown: number };
      const shown = numbering?.count ?? 1;
      const isWhole =
        isAlone && sections.size <= 1 && !plan.restartsNumbering && paper.panels.length === 1;
      if (isWhole) return { code: 'NUMPAGES', shown };
      // SECTIONPAGES counts the pages of its own section only, as ECMA-376 defines it.
      const isOneSection = (numbering && sections.get(numbering)) === 1;
      return { code: isOneSection ? 'SECTIONPAGES' : undefined, shown };
    },
  });
  const report: ReportContext = {
    head: layout,
    job,
    plan,
    sections,
    grid,
    paper,
    document,
    storyFor,
    body: storyFor(MAIN_PART),
  };

  // The first panel streams, and the others wait their turn.
  const panels = paper.panels.map((panel) => ({
    writer: createBodyWriter(panel, report),
    spool: createSpool(),
  }));
  for await (const page of pagesOf(plan, report, job)) {
    latest = page;

    for (const [index, { writer, spool }] of panels.entries()) {
      for (const xml of writer.add(page)) {
        if (index === 0) yield xml;
        else spool.add(xml);
      }
    }
  }

  let section = '';
  for (const { writer, spool } of panels) {
    if (section) yield sectionBreakXml(section);
    yield* spool.read();
    const end = writer.end();
    yield end.xml;
    section = end.section;
  }
  return section;
}
