import { useDiagnostics } from '../../state/diagnostics.js';
import { useStore } from '../../state/store.js';
import { Problem } from '../kit/problem.js';

export function DiagnosticsView() {
  const diagnostics = useDiagnostics();
  const isKnown = useStore(({ preview }) => preview !== undefined);
  if (diagnostics.length === 0) return isKnown && <p className="empty">Nothing to report.</p>;
  return (
    <ul className="scroller problems" aria-label="Diagnostics">
      {diagnostics.map((diagnostic, index) => (
        <li key={index}>
          <Problem diagnostic={diagnostic} />
        </li>
      ))}
    </ul>
  );
}
