import { useState } from 'react';
import { useOptions } from '../../../state/store.js';
import { NoPreview } from './no-preview.js';
import { PagesView } from './pages-view.js';
import { useOpened } from './use-opened.js';

export function PdfView({ bytes }: { bytes: Uint8Array }) {
  const given = useOptions().password?.toString();
  const [typed, setTyped] = useState<string>();
  const { document, error } = useOpened(
    async () => (await import('./open-pdf.js')).openPdf(bytes, given ?? typed),
    [bytes, typed],
  );
  if (document) return <PagesView document={document} />;
  if (error === undefined) return null;
  if ((error as Error).name !== 'PasswordException') return <NoPreview error={error} />;
  // The password came from the report or its rows, so the page does not know it.
  return (
    <label className="empty">
      This PDF opens only with its password:{' '}
      <input
        type="password"
        value={typed ?? ''}
        onChange={({ target }) => setTyped(target.value)}
      />
    </label>
  );
}
