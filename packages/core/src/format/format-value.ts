import type { Color } from '../layout/paint.js';
import type { Locale } from '../values/locale.js';
import type { Scalar } from '../values/value.js';
import type { Format } from './format.js';

/** The value as the format shows it. With no format, or one of another kind, its general form. */
export function formatValue(value: Scalar, format: Format | undefined, locale: Locale): string {
  throw new Error(`Not written yet: ${String([value, format, locale])}`);
}

/** The colour that the format gives this value, if it gives one. */
export function formatColor(value: Scalar, format: Format | undefined): Color | undefined {
  throw new Error(`Not written yet: ${String([value, format])}`);
}
