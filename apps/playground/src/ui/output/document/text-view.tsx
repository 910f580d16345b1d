import { useLayoutEffect, useRef } from 'react';
import { scaleFor } from '../../../model/zoom.js';
import { setState, useStore } from '../../../state/store.js';
import { useSize } from '../../kit/use-size.js';

/** A browser takes seconds to lay out much more. */
const MAX_CHARACTERS = 500_000;

const SCROLL_BAR = 16;

/** Shows a text file, such as CSV, as it is. */
export function TextView({ text }: { text: string }) {
  const scroller = useRef<HTMLDivElement>(null);
  const lines = useRef<HTMLPreElement>(null);
  const room = useSize(scroller);
  const zoom = useStore((state) => state.zoom);
  useLayoutEffect(() => {
    if (!lines.current) return;
    const { style } = lines.current;
    style.zoom = '1';
    const free = { ...room, width: room.width - SCROLL_BAR };
    // Text has no pages to keep whole, so by itself it stays at its usual size.
    const scale = zoom === 'auto' ? 1 : scaleFor(zoom, lines.current.getBoundingClientRect(), free);
    style.zoom = String(scale);
    setState({ scale });
  }, [text, zoom, room]);
  return (
    <>
      <div ref={scroller} className="scroller" tabIndex={0} role="document" aria-label="Preview">
        <pre ref={lines} className="plain-text">
          {text.slice(0, MAX_CHARACTERS)}
        </pre>
      </div>
      {text.length > MAX_CHARACTERS && <p className="status-line">Only the start is shown.</p>}
    </>
  );
}
