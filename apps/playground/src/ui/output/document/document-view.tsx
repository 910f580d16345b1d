import { useMemo } from 'react';
import type { Output } from '../../../engine/preview.js';
import { sizeText } from '../../../model/words.js';
import { HtmlView } from './html-view.js';
import { PdfView } from './pdf-view.js';
import { TextView } from './text-view.js';
import { WordView } from './word-view.js';
import { WorkbookView } from './workbook-view.js';

/** Shows what a writer wrote. The media type picks the viewer, so a plugin's output gets one too. */
export function DocumentView({ output }: { output: Output }) {
  const { bytes, mediaType } = output;
  if (mediaType === 'application/pdf') return <PdfView bytes={bytes} />;
  if (/wordprocessingml|ms-word\./.test(mediaType)) return <WordView bytes={bytes} />;
  if (/spreadsheetml|ms-excel\./.test(mediaType)) return <WorkbookView bytes={bytes} />;
  return <TextualView output={output} />;
}

function TextualView({ output: { bytes, mediaType } }: { output: Output }) {
  const text = useMemo(() => new TextDecoder().decode(bytes), [bytes]);
  if (mediaType.startsWith('text/html')) return <HtmlView html={text} />;
  if (!text.includes('\0')) return <TextView text={text} />;
  return (
    <p className="empty">
      This page cannot show {mediaType}. Download the file ({sizeText(bytes.length)}) to see it.
    </p>
  );
}
