import type { Report } from '../../model/workspace.js';
import { useStore } from '../../state/store.js';
import { ReportList } from './report-list.js';

export function Gallery() {
  const gallery = useStore((state) => state.gallery);
  const reports = useStore((state) => state.reports);
  const styleOf = ({ name }: Report) => gallery?.get(name)?.style ?? '';
  const describe = (report: Report) => ({
    title: gallery?.get(report.name)?.title,
    aside: <small>{styleOf(report)}</small>,
  });
  const examples = reports
    .filter(({ file }) => file.origin === 'example')
    .sort((a, b) => styleOf(a).localeCompare(styleOf(b)));
  return (
    <section aria-label="Examples">
      <h2>Examples</h2>
      {gallery && <ReportList reports={examples} describe={describe} />}
    </section>
  );
}
