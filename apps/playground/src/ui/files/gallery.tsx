import type { Report } from '../../model/workspace.js';
import { useStore } from '../../state/store.js';
import { ReportList } from './report-list.js';

export function Gallery() {
  const gallery = useStore((state) => state.gallery);
  const reports = useStore((state) => state.reports);
  const describe = ({ name }: Report) => gallery?.get(name);
  const styleOf = (report: Report) => describe(report)?.style ?? '';
  const examples = reports
    .filter(({ file }) => file.origin === 'example')
    .sort((a, b) => styleOf(a).localeCompare(styleOf(b)));
  return (
    <>
      <h2>Examples</h2>
      {gallery && <ReportList reports={examples} describe={describe} />}
    </>
  );
}
