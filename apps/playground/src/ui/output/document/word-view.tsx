import { NoPreview } from './no-preview.js';
import { PagesView } from './pages-view.js';
import { useOpened } from './use-opened.js';

const NOTE = "Drawn from the file with this machine's fonts, so Word may break lines elsewhere.";

export function WordView({ bytes }: { bytes: Uint8Array }) {
  const { document, error } = useOpened(
    async () => (await import('./open-word.js')).openWord(bytes),
    [bytes],
  );
  if (document) return <PagesView document={document} note={NOTE} />;
  return error !== undefined && <NoPreview error={error} />;
}
