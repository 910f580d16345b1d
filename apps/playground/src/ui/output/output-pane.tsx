import { keyOf } from '../../model/workspace.js';
import { useDiagnostics } from '../../state/diagnostics.js';
import { setState, useStore, type View } from '../../state/store.js';
import { Problem } from '../kit/problem.js';
import { Tabs } from '../kit/tabs.js';
import { DiagnosticsView } from './diagnostics-view.js';
import { DocumentView } from './document/document-view.js';
import { GridView } from './grid/grid-view.js';
import { LayoutView } from './layout-view.js';
import { Notices } from './notices.js';
import { ZoomTools } from './zoom-tools.js';

export function OutputPane() {
  const view = useStore((state) => state.view);
  const isBusy = useStore((state) => state.isBusy || Boolean(state.isDrawing));
  const reportKey = useStore(({ report }) => keyOf(report));
  const diagnostics = useDiagnostics();
  const hasFailed = useStore(({ preview }) => preview?.diagnostics[0]?.severity === 'error');
  const count = diagnostics[0] && (
    <span className={`badge ${diagnostics[0].severity}`}>{diagnostics.length}</span>
  );
  return (
    <Tabs
      label="Output"
      tabs={{
        preview: 'Preview',
        grid: 'Grid',
        layout: 'Layout',
        diagnostics: <>Diagnostics {count}</>,
      }}
      selected={view}
      onSelect={(chosen) => setState({ view: chosen })}
      tools={view === 'preview' && <ZoomTools />}
    >
      <Notices />
      <div
        key={reportKey}
        className="fill output"
        aria-busy={isBusy}
        data-stale={hasFailed && view !== 'diagnostics'}
      >
        <Shown view={view} />
      </div>
    </Tabs>
  );
}

function Shown({ view }: { view: View }) {
  const output = useStore(({ preview }) => preview?.output);
  const { value: { sheet, json } = {}, error } = useStore(({ stage }) => stage) ?? {};
  if (view === 'diagnostics') return <DiagnosticsView />;
  if (view === 'preview') return output && <DocumentView output={output} />;
  if (view === 'grid' && sheet) return <GridView sheet={sheet} />;
  if (view === 'layout' && json !== undefined) return <LayoutView json={json} />;
  // Where the document failed too, the notice above the view already tells why.
  return output && error && <Problem diagnostic={error} />;
}
