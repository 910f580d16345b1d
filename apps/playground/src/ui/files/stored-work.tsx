import { useState } from 'react';
import { clearWork } from '../../state/storage.js';
import { useStore } from '../../state/store.js';
import { Dialog } from '../kit/dialog.js';

const WORDS = {
  saved: 'Kept in this browser',
  saving: 'Kept in this browser',
  refused: 'This browser could not keep your work, so a reload will lose it.',
};

export function StoredWork() {
  const storage = useStore((state) => state.storage);
  const [isAsking, setAsking] = useState(false);
  return (
    <div className="stored-work" data-storage={storage}>
      <span role="status">{WORDS[storage]}</span>
      <button type="button" className="link" onClick={() => setAsking(true)}>
        Clear all
      </button>
      {isAsking && (
        <Dialog title="Clear all your work?" onClose={() => setAsking(false)}>
          <p>
            The playground will forget your files, edits and settings. The files on your disk stay
            as they are.
          </p>
          <footer>
            <button type="button" onClick={() => setAsking(false)}>
              Keep it
            </button>
            <button type="button" className="primary" onClick={() => void clearWork()}>
              Clear it
            </button>
          </footer>
        </Dialog>
      )}
    </div>
  );
}
