import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { counted } from '../../../model/words.js';
import { scaleFor, type Size } from '../../../model/zoom.js';
import { setState, useStore } from '../../../state/store.js';
import { useSize } from '../../kit/use-size.js';
import { useViewport } from '../../kit/use-viewport.js';
import { NoPreview } from './no-preview.js';
import type { PagedDocument, TextRun } from './paged-document.js';

const PIXELS_PER_POINT = 96 / 72;

/** These are in pixels. */
const [GAP, SCROLL_BAR] = [14, 12];

/** Browsers refuse a canvas that is much larger. */
const MAX_CANVAS_PIXELS = 16_000_000;

/** Shows a document's pages one under another. Only those in sight are drawn. */
export function PagesView({ document, note }: { document: PagedDocument; note?: string }) {
  const scroller = useRef<HTMLDivElement>(null);
  const room = useSize(scroller);
  const { top, bottom } = useViewport(scroller);
  const zoom = useStore((state) => state.zoom);
  const { sizes, isPartial } = useSizes(document);
  const largest = largestOf(sizes);
  const scale = scaleFor(zoom, largest, {
    width: (room.width - 2 * GAP - SCROLL_BAR) / PIXELS_PER_POINT,
    height: (room.height - 2 * GAP) / PIXELS_PER_POINT,
  });
  const pixels = scale * PIXELS_PER_POINT;

  // Zooming keeps the same part of the document in view.
  const lastScale = useRef(scale);
  useLayoutEffect(() => {
    if (scroller.current) scroller.current.scrollTop *= scale / lastScale.current;
    lastScale.current = scale;
    setState({ scale });
  }, [scale]);

  let end = GAP;
  const pages = sizes.map((size, index) => {
    const y = end;
    end += size.height * pixels + GAP;
    return { index, size, y, isInSight: room.width > 0 && end >= top && y <= bottom };
  });
  return (
    <>
      <div
        ref={scroller}
        className="scroller desk"
        tabIndex={0}
        role="document"
        aria-label="Preview"
      >
        <div className="pages" style={{ minWidth: largest.width * pixels + 2 * GAP, height: end }}>
          {pages.map(
            (page) =>
              page.isInSight && <Page key={page.index} {...{ document, pixels, ...page }} />,
          )}
        </div>
      </div>
      <p className="status-line">
        {isPartial ? 'More pages are being laid out' : counted(pages.length, 'page')}. {note}
      </p>
    </>
  );
}

function useSizes(document: PagedDocument) {
  const [all, setAll] = useState<{ of: PagedDocument; sizes: readonly Size[] }>();
  useEffect(() => {
    // After a failure the first pages stay, and the status line says that they are not all.
    document.allSizes?.().then(
      (sizes) => setAll({ of: document, sizes }),
      () => undefined,
    );
  }, [document]);
  if (all?.of === document) return { sizes: all.sizes, isPartial: false };
  return { sizes: document.sizes, isPartial: document.allSizes !== undefined };
}

function largestOf(sizes: readonly Size[]): Size {
  const most = (side: keyof Size) => sizes.reduce((max, size) => Math.max(max, size[side]), 1);
  return { width: most('width'), height: most('height') };
}

interface PageProps {
  document: PagedDocument;
  index: number;
  size: Size;
  /** This many of the screen's pixels make a point. */
  pixels: number;
  y: number;
}

function Page({ document, index, size, pixels, y }: PageProps) {
  const { width, height } = size;
  const holder = useRef<HTMLDivElement>(null);
  const [painted, setPainted] = useState<{ runs?: readonly TextRun[]; error?: unknown }>({});
  useEffect(() => {
    let isWanted = true;
    const sharpest = Math.sqrt(MAX_CANVAS_PIXELS / (width * height));
    document.paint(index, Math.min(pixels * devicePixelRatio, sharpest)).then(
      ({ canvas, runs }) => {
        if (!isWanted) return;
        holder.current?.replaceChildren(canvas);
        setPainted({ runs });
      },
      (error: unknown) => isWanted && setPainted({ error }),
    );
    return () => void (isWanted = false);
    // A page is drawn again when `size` is renewed, since it may show the number of pages.
  }, [document, index, pixels, size]);

  return (
    <section
      className="page"
      aria-label={`Page ${index + 1}`}
      aria-busy={!painted.runs && painted.error === undefined}
      style={{ top: y, width: width * pixels, height: height * pixels }}
    >
      {painted.error !== undefined && <NoPreview error={painted.error} />}
      <div ref={holder} hidden={painted.error !== undefined} />
      {/* This text is unseen. It lets the page be selected, searched and read aloud. */}
      <svg viewBox={`0 0 ${width} ${height}`}>
        {painted.runs?.map(({ text, x, baseline, width: length, fontSize }, at) => (
          <text
            key={at}
            x={x}
            y={baseline}
            fontSize={fontSize}
            textLength={length}
            lengthAdjust="spacingAndGlyphs"
          >
            {text}
          </text>
        ))}
      </svg>
    </section>
  );
}
