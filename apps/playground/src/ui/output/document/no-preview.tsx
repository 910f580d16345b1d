import { messageOf } from '@dw2doc/core';

/** Says that a viewer failed, which is no fault of the document's. */
export function NoPreview({ error }: { error: unknown }) {
  return (
    <p className="empty" role="alert">
      The document was written, but this page could not draw it. Download it to see it.
      <br />
      <small>{messageOf(error)}</small>
    </p>
  );
}
