import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { counted } from '../../../model/words.js';
import { setState, useStore } from '../../../state/store.js';
import { useSize } from '../../kit/use-size.js';
import { NoPreview } from './no-preview.js';
import type { Place, SheetFacts } from './open-workbook.js';
import { useOpened } from './use-opened.js';

export function WorkbookView({ bytes }: { bytes: Uint8Array }) {
  const holder = useRef<HTMLDivElement>(null);
  const place = useRef<Place>({});
  const room = useSize(holder);
  const zoom = useStore((state) => state.zoom);
  const [sheet, onSheet] = useState<SheetFacts>();
  const [cell, onCell] = useState<{ address: string; content: string }>();
  const { document: workbook, error } = useOpened(async () => {
    const parent = holder.current ?? document.createElement('div');
    const { openWorkbook } = await import('./open-workbook.js');
    return openWorkbook(bytes, parent, place.current, { onSheet, onCell });
  }, [bytes]);

  useLayoutEffect(() => workbook?.show(), [workbook]);
  useEffect(() => {
    if (workbook && sheet && room.width > 0)
      setState({ scale: workbook.zoomTo(zoom, sheet.corner) });
  }, [sheet, zoom, room]);

  return (
    <div className="fill" role="document" aria-label="Preview">
      {error !== undefined && <NoPreview error={error} />}
      <div ref={holder} className="workbook" />
      {workbook && sheet && <Spoken sheet={sheet} />}
      <p className="status-line" aria-live="polite">
        {cell ? (
          <>
            <strong>{cell.address}</strong> <code>{cell.content}</code>
          </>
        ) : (
          noteOn(sheet)
        )}
      </p>
    </div>
  );
}

function noteOn(sheet: SheetFacts | undefined): string {
  if (!sheet?.pending) return 'Pick a cell to see its value or formula.';
  return `${counted(sheet.pending, 'formula')} may show no value here. Excel works them out when it opens the file.`;
}

/** The sheet is drawn as a picture, so a screen reader is given its text. */
function Spoken({ sheet: { name, rows } }: { sheet: SheetFacts }) {
  return (
    <div className="unseen">
      <table aria-label={name}>
        <tbody>
          {rows.map((texts, row) => (
            <tr key={row}>
              {texts.map((text, column) => (
                <td key={column}>{text}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
