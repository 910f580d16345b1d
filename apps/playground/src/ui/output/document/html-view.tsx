import { type SyntheticEvent, useEffect, useRef, useState } from 'react';
import { scaleFor } from '../../../model/zoom.js';
import { setState, useStore } from '../../../state/store.js';
import { useSize } from '../../kit/use-size.js';

/** The sandbox allows no new window, so a link leads nowhere. */
const PREVIEW_HEAD = '<base target="_blank"><style>html{padding:8px}</style>';

/** These pixels are kept free for a scroll bar. */
const SCROLL_BAR = 16;

interface Frame {
  readonly key: number;
  readonly html: string;
}

/** Shows the writer's own document. No script runs in it; sharing its origin lets us zoom it. */
export function HtmlView({ html }: { html: string }) {
  const desk = useRef<HTMLDivElement>(null);
  const room = useSize(desk);
  const zoom = useStore((state) => state.zoom);
  const scrolled = useRef({ left: 0, top: 0 });
  const [loaded, setLoaded] = useState<{ frame: Frame; root: HTMLElement }>();
  const [wanted, setWanted] = useState<Frame>({ key: 0, html });
  if (wanted.html !== html) setWanted({ key: wanted.key + 1, html });

  function applyZoom(root: HTMLElement): void {
    Object.assign(root.style, { zoom: '1', width: 'min-content' });
    const page = root.querySelector('svg.page') ?? root;
    const content = { width: root.offsetWidth, height: page.getBoundingClientRect().height };
    const scale = scaleFor(zoom, content, { ...room, width: room.width - SCROLL_BAR });
    Object.assign(root.style, { zoom: String(scale), width: '' });
    setState({ scale });
  }

  useEffect(() => loaded && applyZoom(loaded.root), [zoom, room]);

  function show({ currentTarget: { contentWindow } }: SyntheticEvent<HTMLIFrameElement>): void {
    if (!contentWindow) return;
    const root = contentWindow.document.documentElement;
    applyZoom(root);
    contentWindow.scrollTo(scrolled.current);
    contentWindow.addEventListener('scroll', () => {
      scrolled.current = { left: contentWindow.scrollX, top: contentWindow.scrollY };
    });
    setLoaded({ frame: wanted, root });
  }

  // The last document stays in front until the next has loaded, so that typing does not flicker.
  const front = loaded?.frame;
  const frames = front && front !== wanted ? [front, wanted] : [wanted];
  return (
    <div ref={desk} className="fill">
      {frames.map((frame) => (
        <iframe
          key={frame.key}
          className={frame === front ? 'paper' : 'paper loading'}
          title={frame === front ? 'Preview' : 'Loading'}
          sandbox="allow-same-origin"
          srcDoc={frame.html.replace('</head>', `${PREVIEW_HEAD}</head>`)}
          onLoad={frame === wanted ? show : undefined}
        />
      ))}
    </div>
  );
}
