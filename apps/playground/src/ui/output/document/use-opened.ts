import { useEffect, useState } from 'react';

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
  useEffect(() => {
    let isWanted = true;
    open().then(
      (document) => (isWanted ? setOpened({ document }) : document.close()),
      (error: unknown) => isWanted && setOpened({ error }),
    );
    return () => void (isWanted = false);
  }, keys);
  useEffect(() => () => opened.document?.close(), [opened]);
  return opened;
}
