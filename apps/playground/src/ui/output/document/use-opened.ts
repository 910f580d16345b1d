import { useEffect, useRef, useState } from 'react';
import { setState } from '../../../state/store.js';

interface Opened<Document> {
  readonly document?: Document;
  readonly error?: unknown;
}

/** Opens a document when `keys` change. The last one stays until then, so that nothing flickers. */
export function useOpened<Document extends { close(): void }>(
  open: () => Promise<Document>,
  keys: readonly unknown[],
): Opened<Document> {
  const [opened, setOpened] = useState<Opened<Document>>({});
  const latest = useRef(Promise.resolve());
  useEffect(() => {
    let isWanted = true;
    setState({ isDrawing: true });
    function finish(result: Opened<Document>): void {
      if (!isWanted) return result.document?.close();
      setOpened(result);
      setState({ isDrawing: false });
    }
    // Opening cannot be cancelled, so one runs at a time, and those overtaken meanwhile never start.
    latest.current = latest.current.then(async () => {
      if (!isWanted) return;
      await open().then(
        (document) => finish({ document }),
        (error: unknown) => finish({ error }),
      );
    });
    return () => {
      isWanted = false;
      setState({ isDrawing: false });
    };
  }, keys);
  useEffect(() => () => opened.document?.close(), [opened]);
  return opened;
}
