import { type Column, type Control, readProperties, type Scalar, type Value } from '@dw2doc/core';

/** A column control is bound by its `id`, never by its name. */
export function columnIndexOf(control: Control): number {
  return readProperties(control.properties).number('id') - 1;
}

export function boundColumn(control: Control, columns: readonly Column[]): Column | undefined {
  return control.kind === 'column' ? columns[columnIndexOf(control)] : undefined;
}

/** Bytes have no form as text. */
export function asScalar<Other>(value: Value | Other): Scalar | Other {
  const isBinary = (value as { kind?: string } | null)?.kind === 'binary';
  return isBinary ? null : (value as Scalar | Other);
}
