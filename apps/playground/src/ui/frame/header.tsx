import logo from '../../logo.svg';
import { openFiles } from '../../state/open-files.js';
import { useStore } from '../../state/store.js';
import { FileButton } from '../kit/file-button.js';
import { Icon, IconButton } from '../kit/icon.js';

export function Header() {
  const { name, file } = useStore(({ report }) => report);
  const facts = useStore(({ gallery }) =>
    file.origin === 'example' ? gallery?.get(name) : undefined,
  );
  return (
    <header className="header">
      <h1>
        <img src={logo} alt="" />
        dw2doc <span>playground</span>
      </h1>
      <p className="current">
        <strong>{facts?.title ?? name}</strong> <span>{file.name}</span>
      </p>
      <FileButton onPick={(files) => void openFiles(files)}>
        <Icon name="folder" /> Open files
      </FileButton>
      <IconButton icon="theme" label="Switch between light and dark" onClick={switchTheme} />
    </header>
  );
}

/** Until this is called, the theme is the system's. */
function switchTheme(): void {
  const { dataset } = document.documentElement;
  const usual = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  dataset.theme = (dataset.theme ?? usual) === 'dark' ? 'light' : 'dark';
}
