import type { Format } from '../format/format.js';
import type { Color, Font, Stroke } from './paint.js';

export interface ChartText {
  readonly text: string;
  readonly font: Font;
  readonly color: Color;
}

export interface ChartAxis {
  readonly title?: ChartText;
  /** Of the labels along the axis. */
  readonly font: Font;
  readonly color: Color;
  readonly format?: Format;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly divisions?: number;
  readonly logBase?: number;
  readonly gridLine?: Stroke;
}

/** How a chart looks, whatever its data. */
export interface ChartDesign {
  /** A `bar` is horizontal and a `column` vertical. */
  readonly type: 'area' | 'bar' | 'column' | 'line' | 'pie' | 'scatter';
  readonly stacked: boolean;
  /** `solid` gives flat series some thickness; `deep` sets them one behind another. */
  readonly depth: 'flat' | 'solid' | 'deep';
  readonly title?: ChartText;
  readonly legend?: {
    readonly side: 'left' | 'right' | 'top' | 'bottom';
    readonly font: Font;
    readonly color: Color;
  };
  readonly categoryAxis: ChartAxis;
  readonly valueAxis: ChartAxis;
  readonly background?: Color;
  /** Percentages of a bar's width. */
  readonly gap: number;
  readonly overlap: number;
  /** Whether a line runs on across a missing value. */
  readonly spansGaps: boolean;
}

export interface ChartSeries {
  readonly name: string;
  readonly color: Color;
  /** One per category, or per x value in a scatter chart. */
  readonly values: readonly (number | null)[];
  readonly xValues?: readonly number[];
  /** Drawn as a line over the other series. */
  readonly overlay?: boolean;
}

export interface ChartData {
  readonly kind: 'chart';
  readonly categories: readonly string[];
  /** Of a pie's slices. */
  readonly categoryColors?: readonly Color[];
  readonly series: readonly ChartSeries[];
}
