import { heightOf } from '@dw2doc/views';
import type { Block } from './page/blocks.js';
import { createHeaderParts, layersXml, type ReportContext } from './page/header-parts.js';
import type { Page } from './page/page.js';
import type { Paper } from './page/paper.js';
import { sectionXml } from './page/section.js';
import { cutToPanel } from './table/panel.js';
import { createTableWriter, type RowTraits } from './table/table-writer.js';
import { type Lead, NO_LEAD, richTextXml, spacerXml } from './text/rich-text.js';

/** Writes the pages of one panel as tables, paragraphs and sections. */
export interface BodyWriter {
  /** Gives the page's markup in pieces. */
  add(page: Page): string[];
  /** Gives the last of the content, and the properties of its section, which a paragraph must hold. */
  end(): { readonly xml: string; readonly section: string };
}

const PAGE_BREAK = '<w:pageBreakBefore/>';
/** V8 gives each much longer string new pages of memory, which is slow. */
const PIECE_LENGTH = 32 * 1024;

export function sectionBreakXml(section: string): string {
  return spacerXml({ properties: section, runs: '' });
}

export function createBodyWriter(
  panels: Paper['panels'][number],
  report: ReportContext,
): BodyWriter {
  const { paper, head, sections, body: story } = report;
  const panel = panels.body;
  const referencesFor = createHeaderParts(panels.inForce, report);
  let table = createTableWriter(panel, { room: paper.room }, story);
  let section: { page: Page; references: string } | undefined;
  let current: Page | undefined;
  /** What the next paragraph must carry: a page break, or the layers. */
  let lead = NO_LEAD;
  let hasOnlyHeadings = false;

  function takeLead(): Lead {
    const taken = lead;
    lead = NO_LEAD;
    return taken;
  }

  function leadXml(): string {
    return lead.properties || lead.runs ? spacerXml(takeLead()) : '';
  }

  function blockXml(block: Block | undefined): string {
    if (!block) return '';
    if (block.prose)
      return panel.from === 0 ? table.close() + richTextXml(block.prose, story, takeLead()) : '';
    if (panel.from > 0 && isEmpty(block)) return '';
    const headings = current?.headerFooter.headings;
    // Only one set of rows can repeat, and column headings come first.
    const repeats =
      !headings &&
      current?.spare === undefined &&
      block.template.repeats &&
      !isEmpty(block) &&
      heightOf(block.rows) < paper.room / 4;
    const startsAnew = (repeats && !hasOnlyHeadings) || !table.hasRoomFor(block.rows);
    let xml = startsAnew && table.isOpen ? table.close() + spacerXml() : '';
    if (!table.isOpen) xml += leadXml() + table.add(headings?.rows ?? [], { repeats: true });
    hasOnlyHeadings = Boolean(repeats);
    return xml + table.add(block.rows, { repeats, keeps: keepingOf(block) });
  }

  function isEmpty({ rows }: Block): boolean {
    return cutToPanel(rows, panel).every(
      ({ cells, drawings }) => cells.length + drawings.length === 0,
    );
  }

  function keepingOf({ template, rows }: Block): RowTraits['keeps'] {
    if (current?.spare !== undefined || heightOf(rows) > paper.room * 0.9) return undefined;
    return template.role === 'groupHeader' ? 'withNext' : 'together';
  }

  function closeXml(): string {
    return blockXml(current?.headerFooter.closing) + table.close() + leadXml();
  }

  function propertiesXml(): string {
    const { header, footer } = section?.page.headerFooter ?? {};
    return sectionXml(paper, {
      references: section?.references ?? '',
      headerHeight: heightOf(header?.rows ?? []),
      footerHeight: heightOf(footer?.rows ?? []),
      restartsNumbering: section?.page.number === 1,
      hasFixedPages: section?.page.spare !== undefined,
    });
  }

  /** Ends what came before, and starts a new page that Word must honour. */
  function turnTo(page: Page, references: string): string {
    let xml = closeXml();
    // A section break takes no room atop the new page, which label stock cannot spare.
    if (references !== section?.references || page.number === 1 || head.exactPositions) {
      if (section) xml += sectionBreakXml(propertiesXml());
      section = { page, references };
      if (panel.from === 0) sections.set(page.numbering, (sections.get(page.numbering) ?? 0) + 1);
    } else lead = { properties: PAGE_BREAK, runs: '' };
    current = page;
    const { headerFooter } = page;
    const fixed = [headerFooter.header, headerFooter.headings, headerFooter.footer];
    const room = paper.room - heightOf(fixed.flatMap((block) => block?.rows ?? []));
    table = createTableWriter(panel, { room, spare: page.spare }, story);
    if (headerFooter.layersInBody)
      lead = { ...lead, runs: layersXml(headerFooter, panel, report, story) };
    return xml + blockXml(headerFooter.opening);
  }

  return {
    add(page) {
      const references = referencesFor(page);
      const turns =
        page.breakBefore ||
        references !== section?.references ||
        page.headerFooter !== current?.headerFooter;
      let xml = turns ? turnTo(page, references) : '';
      const pieces: string[] = [];
      for (const block of page.blocks) {
        xml += blockXml(block);
        if (xml.length < PIECE_LENGTH) continue;
        pieces.push(xml);
        xml = '';
      }
      // A report with no rows still has its headings.
      if (page.blocks.length === 0) {
        xml += table.add(page.headerFooter.headings?.rows ?? [], { repeats: true });
      }
      return [...pieces, xml];
    },
    end: () => ({ xml: closeXml(), section: propertiesXml() }),
  };
}
