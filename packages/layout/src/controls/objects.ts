import type { Control, ControlContext, ControlPlugin, Part, Scope, Value } from '@dw2doc/core';
import { columnIndexOf } from '../engine/binding.js';
import { holdsPicture } from '../picture/index.js';
import { picturePart } from './picture.js';

const PLACEHOLDER = { color: '#6B7280', fill: '#F3F4F6', size: 9 };

/**
 * Only another application can draw these controls. Each shows its data if that is a picture, and a
 * placeholder otherwise.
 */
export const objectControls: readonly ControlPlugin[] = [
  objectControl('ole', 'OLE object'),
  objectControl('tableblob', 'Table blob'),
  objectControl('inkpic', 'Ink picture'),
];

function objectControl(kind: string, title: string): ControlPlugin {
  return {
    kind,
    lower(control, context) {
      const application = context.designed.text('oleclass').trim();
      const label = `${title}: ${application || control.name}`;
      const blobAt = blobReader(control, context);
      const warn = (reason: string, remedy: string) =>
        context.warn({
          code: 'object-not-drawn',
          message: `${reason}, so a placeholder is shown instead.`,
          remedy,
        });
      if (!blobAt) {
        warn(
          kind === 'ole'
            ? 'An OLE object can be drawn only by its own application'
            : 'The report has no column that holds this blob',
          'To show it, save it as a picture and add a picture control with --modify.',
        );
        return [placeholder(control, label, () => true)];
      }
      function isUndrawn(scope: Scope): boolean {
        const bytes = bytesOf(blobAt?.(scope));
        if (!bytes || holdsPicture(bytes)) return false;
        warn('The blob is not a picture', 'Store it as PNG, JPEG, GIF or BMP to have it drawn.');
        return true;
      }
      const pictureAt = (scope: Scope) => {
        const blob = blobAt(scope);
        const bytes = bytesOf(blob);
        return bytes && holdsPicture(bytes) ? blob : null;
      };
      return [placeholder(control, label, isUndrawn), picturePart(control, context, pictureAt)];
    },
  };
}

/** A blob is a column of the table, though PowerBuilder fetches it with a query of its own. */
function blobReader(control: Control, context: ControlContext) {
  const { columns } = context.definition;
  const named = columns.findIndex(({ name }) => name.toLowerCase() === control.name);
  const index = [columnIndexOf(control), named].find((at) => columns[at]?.type === 'binary');
  return index === undefined ? undefined : context.compile(`#${index + 1}`, 'id').evaluate;
}

function bytesOf(value: Value | undefined): Uint8Array | undefined {
  const isBlob = typeof value === 'object' && value?.kind === 'binary';
  return isBlob && value.bytes.length > 0 ? value.bytes : undefined;
}

function placeholder(control: Control, label: string, shows: (scope: Scope) => boolean): Part {
  return {
    element: (properties) => ({
      kind: 'text',
      name: control.name,
      box: properties.box(),
      style: {
        font: { ...properties.font(), size: PLACEHOLDER.size, italic: true },
        color: PLACEHOLDER.color,
        align: 'center',
        verticalAlign: 'middle',
        wrap: true,
        rotation: 0,
        fill: { kind: 'solid', color: PLACEHOLDER.fill },
      },
    }),
    value: (scope) => (shows(scope) ? label : null),
  };
}
