import { type DragEvent, useEffect, useState } from 'react';
import { openFiles } from '../../state/open-files.js';
import { droppedIn } from '../../state/pick-files.js';

/** Covers the page while files are dragged over it, since a frame would swallow the drop. */
export function DropZone() {
  const [isOpen, setOpen] = useState(false);
  useEffect(() => {
    const open = ({ dataTransfer }: globalThis.DragEvent) => {
      if (dataTransfer?.types.includes('Files')) setOpen(true);
    };
    addEventListener('dragenter', open);
    return () => removeEventListener('dragenter', open);
  }, []);

  function drop(event: DragEvent): void {
    event.preventDefault();
    setOpen(false);
    void openFiles(droppedIn(event.dataTransfer));
  }

  if (!isOpen) return null;
  return (
    <div
      className="drop-zone"
      onDragOver={(event) => event.preventDefault()}
      onDragLeave={() => setOpen(false)}
      onDrop={drop}
    >
      <p>Drop a folder, libraries, reports, rows, pictures or templates</p>
    </div>
  );
}
