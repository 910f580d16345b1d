import { useLayoutEffect, useState } from 'react';
import logo from '../../logo.svg';
import { openFiles } from '../../state/open-files.js';
import { pickedIn } from '../../state/pick-files.js';
import { setState, useStore } from '../../state/store.js';
import { FileButton } from '../kit/file-button.js';
import { Icon, IconButton } from '../kit/icon.js';
import { ManualLink } from '../kit/manual-link.js';
import { ShareDialog } from './share-dialog.js';

export function Header() {
  const { name, file } = useStore(({ report }) => report);
  const facts = useStore(({ gallery }) =>
    file.origin === 'example' ? gallery?.get(name) : undefined,
  );
  const [isSharing, setSharing] = useState(false);
  const open = (files: File[]) => files.length > 0 && void openFiles(pickedIn(files));
  return (
    <header className="header">
      <h1>
        <img src={logo} alt="" />
        dw2doc <span>playground</span>
      </h1>
      <p className="current">
        <strong>{facts?.title ?? name}</strong> <span>{file.name}</span>
      </p>
      <div className="actions" data-control="library">
        <FileButton takes="several" onPick={open}>
          <Icon name="file" /> <span>Open files</span>
        </FileButton>
        <FileButton takes="folder" onPick={open}>
          <Icon name="folder" /> <span>Open a folder</span>
        </FileButton>
      </div>
      <div className="actions">
        <button type="button" onClick={() => setSharing(true)}>
          <Icon name="link" /> <span>Share</span>
        </button>
        <ManualLink page="playground" className="button">
          <Icon name="manual" /> <span>Manual</span>
        </ManualLink>
      </div>
      <ThemeButton />
      {isSharing && <ShareDialog onClose={() => setSharing(false)} />}
    </header>
  );
}

function ThemeButton() {
  const theme = useStore((state) => state.theme);
  useLayoutEffect(() => {
    if (theme) document.documentElement.dataset.theme = theme;
  }, [theme]);
  function switchTheme(): void {
    const usual = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
    setState({ theme: (theme ?? usual) === 'dark' ? 'light' : 'dark' });
  }
  return <IconButton icon="theme" label="Switch between light and dark" onClick={switchTheme} />;
}
