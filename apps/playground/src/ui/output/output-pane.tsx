import type { View } from '../../engine/preview.js';
import { keyOf } from '../../model/workspace.js';
import { useDiagnostics } from '../../state/diagnostics.js';
import { setState, useStore } from '../../state/store.js';
import { Tabs } from '../kit/tabs.js';
import { DiagnosticsView } from './diagnostics-view.js';
import { GridView } from './grid/grid-view.js';
import { HtmlModes, HtmlView } from './html-view.js';
import { LayoutView } from './layout-view.js';
import { Notices } from './notices.js';

export function OutputPane() {
  const view = useStore((state) => state.view);
  const isBusy = useStore((state) => state.isBusy);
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
      tools={view === 'preview' && <HtmlModes />}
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
  const { html, sheet, json } = useStore(({ preview }) => preview) ?? {};
  if (view === 'diagnostics') return <DiagnosticsView />;
  if (view === 'preview' && html !== undefined) return <HtmlView html={html} />;
  if (view === 'grid' && sheet) return <GridView sheet={sheet} />;
  return view === 'layout' && json !== undefined && <LayoutView json={json} />;
}
