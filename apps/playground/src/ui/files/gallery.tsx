import type { Report } from '../../model/workspace.js';
import { useStore } from '../../state/store.js';
import { ReportList } from './report-list.js';

export function Gallery() {
  const gallery = useStore((state) => state.gallery);
  const reports = useStore((state) => state.reports);
  if (!gallery) return <h2>Examples</h2>;

  const describe = ({ name }: Report) => gallery.get(name);
  const styleOf = (report: Report) => describe(report)?.style ?? '';
  const childNames = new Set([...gallery.values()].flatMap(({ children }) => children));
  const examples = reports
    .filter(({ file }) => file.origin === 'example')
    .sort((a, b) => styleOf(a).localeCompare(styleOf(b)));
  const children = examples.filter(({ name }) => childNames.has(name));
  return (
    <>
      <h2>Examples</h2>
      <ReportList reports={examples.filter((one) => !children.includes(one))} describe={describe} />
      {children.length > 0 && <h2>Nested reports and drop-downs</h2>}
      <ReportList reports={children} describe={describe} />
    </>
  );
}
