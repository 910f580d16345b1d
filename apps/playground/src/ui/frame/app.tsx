import { sentence } from '../../model/words.js';
import { setState, useStore } from '../../state/store.js';
import { Gallery } from '../files/gallery.js';
import { LinkedFiles } from '../files/linked-files.js';
import { OwnFiles } from '../files/own-files.js';
import { StoredWork } from '../files/stored-work.js';
import { InputPane } from '../input/input-pane.js';
import { Segments } from '../kit/segments.js';
import { Split } from '../kit/split.js';
import { OutputPane } from '../output/output-pane.js';
import { Settings } from '../settings/settings.js';
import { CommandBar } from './command-bar.js';
import { DropZone } from './drop-zone.js';
import { Header } from './header.js';
import { Refusals } from './refusals.js';

const PANES = ['files', 'report', 'settings'] as const;

export function App() {
  const pane = useStore((state) => state.pane);
  return (
    <div className="app" data-pane={pane}>
      <Header />
      <div className="pane-switch">
        <Segments
          label="Pane"
          values={PANES}
          value={pane}
          textOf={sentence}
          onChange={(chosen) => setState({ pane: chosen })}
        />
      </div>
      <nav className="files" aria-label="Reports">
        <div className="scroller">
          <LinkedFiles />
          <OwnFiles />
          <Gallery />
        </div>
        <StoredWork />
      </nav>
      <main>
        <Split top={<OutputPane />} bottom={<InputPane />} />
      </main>
      <Settings />
      <CommandBar />
      <Refusals />
      <DropZone />
    </div>
  );
}
