import type { Box, ChartData, ChartElement } from '@dw2doc/core';
import {
  CHART_CONTENT_TYPE,
  chartGraphicXml,
  chartXml,
  createRelationships,
  embeddedWorkbook,
  relationshipsPartOf,
  relativeTarget,
  withinChartLimits,
  WORKBOOK_CONTENT_TYPE,
} from '@dw2doc/ooxml';
import type { Story } from '../package/story.js';
import type { Drawn } from './shapes.js';

const SHEET = 'Sheet1';

/** A native chart, with a workbook that holds its data for editing. */
export function drawChart(element: ChartElement, whole: ChartData, box: Box, story: Story): Drawn {
  const { escape, scale } = story;
  const data = withinChartLimits(whole, element.name, story.job);
  const workbook = story.addPart('word/embeddings/chart#.xlsx', WORKBOOK_CONTENT_TYPE, (name) => [
    { name, content: embeddedWorkbook(data, SHEET, escape) },
  ]);
  const chart = story.addPart('word/charts/chart#.xml', CHART_CONTENT_TYPE, (name) => {
    const relationships = createRelationships();
    const workbookId = relationships.add('package', relativeTarget(name, workbook));
    const settings = { sheet: SHEET, top: 1, escape, scale, workbookId };
    return [
      { name, content: chartXml(element, data, settings) },
      { name: relationshipsPartOf(name), content: relationships.xml() },
    ];
  });
  return { box, description: data.title, data: chartGraphicXml(story.relate('chart', chart)) };
}
