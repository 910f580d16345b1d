import {
  type ChartData,
  checkMemory,
  type ControlContext,
  type ControlPlugin,
  declareHolding,
  readProperties,
  type RowSet,
} from '@dw2doc/core';
import { createChartMaker } from './chart-data.js';
import { COLUMN_GRAPH, designOf, GRAPH_KINDS, type GraphKind } from './design.js';
import { planGraph } from './plan.js';
import { MAX_SERIES, tabulate } from './tabulate.js';

const PAGE_RANGE = -1;
/** A writer takes about this much memory to draw a point, all in one step. */
const BYTES_PER_POINT = 2000;

const TOO_MANY_SERIES = {
  code: 'chart-too-large',
  message: `The graph has more than ${MAX_SERIES} series. The rest are left out.`,
  remedy: 'Filter the rows, or give it a series expression with fewer values.',
};

export const lowerGraph: ControlPlugin['lower'] = async (control, context) => {
  const kind = kindOf(context);
  const isPie = kind.type === 'pie';
  const plan = planGraph(kind, context);
  const chartOf = createChartMaker(control, plan, isPie, context);
  const level = levelOf(context);
  const [first, second] = plan.measures;
  const hasLegend = isPie || second !== undefined || (first?.series.length ?? 0) > 0;
  const latest = new WeakMap<RowSet, { start: number; chart: ChartData }>();
  declareHolding(context.job, {
    what: `the points of the graph ${control.name}`,
    remedy: 'Give the graph fewer categories, or add its rows up in the query.',
  });
  const reserve = (points: number) =>
    checkMemory(context.job, { needed: points * BYTES_PER_POINT });
  return [
    {
      readsAllRows: true,
      element: (properties) => ({
        kind: 'chart',
        name: control.name,
        box: properties.box(),
        design: designOf(properties, kind, hasLegend, context.job.locale),
        borders: properties.borders(),
      }),
      value({ rows, index }) {
        const range = rows.range(level, index);
        const known = latest.get(rows);
        if (known?.start === range.start) return known.chart;
        const table = tabulate(plan, rows, range, reserve);
        if (table.isCut) context.warn(TOO_MANY_SERIES);
        const chart = chartOf(table, rows, index);
        latest.set(rows, { start: range.start, chart });
        return chart;
      },
    },
  ];
};

function kindOf({ designed, warn }: ControlContext): GraphKind {
  if (!designed.has('graphtype')) return COLUMN_GRAPH;
  const kind = GRAPH_KINDS[designed.number('graphtype')];
  if (kind) return kind;
  warn({
    code: 'unsupported-property',
    message: `There is no graph type ${designed.text('graphtype')}, so a column graph is drawn.`,
    remedy: 'Give graphtype a number from 1 to 17.',
    place: { property: 'graphtype' },
  });
  return COLUMN_GRAPH;
}

/** Gives the level of the group whose rows the graph covers, or 0 for all rows. */
function levelOf({ designed, definition, warn }: ControlContext): number {
  const range = designed.number('range');
  if (range !== PAGE_RANGE) return definition.groups.findIndex(({ level }) => level === range) + 1;
  const pageGroup = definition.groups.findLastIndex(({ properties }) =>
    readProperties(properties).flag('newpage'),
  );
  warn({
    code: 'unsupported-property',
    message: `A graph cannot cover just the rows of a page, so this one covers ${pageGroup < 0 ? 'all rows' : 'the group that starts the page'}.`,
    remedy: 'Set its range to 0 for all rows, or to the level of a group.',
    place: { property: 'range' },
  });
  return pageGroup + 1;
}
