import type { ChartData, ChartElement } from '@dw2doc/core';
import { outlineOf } from '../drawing/shape.js';
import { DRAWING_NAMESPACE } from '../drawing/units.js';
import { RELATIONSHIPS_NAMESPACE } from '../package/relationships.js';
import { XML_DECLARATION } from '../xml/escape.js';
import {
  type Chart,
  type ChartSettings,
  letteringXml,
  paintXml,
  titleXml,
  valuesXml,
} from './markup.js';
import { plotXml } from './plot.js';

export const CHART_CONTENT_TYPE =
  'application/vnd.openxmlformats-officedocument.drawingml.chart+xml';

const CHART_NAMESPACE = 'http://schemas.openxmlformats.org/drawingml/2006/chart';
const PREFIXES = `xmlns:c="${CHART_NAMESPACE}" xmlns:r="${RELATIONSHIPS_NAMESPACE}"`;

/** The `a:graphicData` that shows a related chart. */
export function chartGraphicXml(relationshipId: string): string {
  const chart = `<c:chart ${PREFIXES} r:id="${relationshipId}"/>`;
  return `<a:graphicData uri="${CHART_NAMESPACE}">${chart}</a:graphicData>`;
}

/** A chart's part, bound to the cells of its `chartTable`. */
export function chartXml(
  { design, borders }: ChartElement,
  data: ChartData,
  settings: ChartSettings,
): string {
  const chart: Chart = { ...settings, design, data };
  const { workbookId } = settings;
  const workbook = workbookId
    ? `<c:externalData r:id="${workbookId}">${valuesXml({ autoUpdate: false })}</c:externalData>`
    : '';
  const spans = design.spansGaps && design.type === 'line';
  return (
    `${XML_DECLARATION}<c:chartSpace ${PREFIXES} xmlns:a="${DRAWING_NAMESPACE}">` +
    `${valuesXml({ roundedCorners: false })}<c:chart>` +
    titleXml(data.title, design.title, chart) +
    valuesXml({ autoTitleDeleted: data.title === '' }) +
    plotXml(chart) +
    legendXml(chart) +
    valuesXml({ plotVisOnly: false, dispBlanksAs: spans ? 'span' : 'gap' }) +
    `</c:chart>${paintXml(design.background, outlineOf(borders))}${workbook}</c:chartSpace>`
  );
}

function legendXml(chart: Chart): string {
  const { legend } = chart.design;
  if (!legend) return '';
  const place = valuesXml({ legendPos: legend.side.charAt(0), overlay: false });
  return `<c:legend>${place}${letteringXml(legend, chart)}</c:legend>`;
}
