import {
  type Control,
  type ControlContext,
  type Definition,
  failure,
  isFailure,
  LIMITS,
  type Part,
} from '@dw2doc/core';
import { solidStroke } from '../../properties/borders.js';

const GAP_COLOR = '#767676';
const GAP_EDGE = { ...solidStroke(GAP_COLOR), dash: 'dash' } as const;

/**
 * Loads the DataWindow that a report control names. If it cannot, it warns and returns undefined.
 */
export async function findChild(context: ControlContext): Promise<Definition | undefined> {
  const { job, definition, designed, warn } = context;
  const name = designed.text('dataobject').trim();
  const code = 'missing-report';
  if (name === '') {
    const remedy = `If a script sets it, do the same: --modify "CONTROL.dataobject='d_name'".`;
    warn({ code, message: 'This nested report names no DataWindow, and is left out.', remedy });
    return undefined;
  }
  let child: Definition | undefined;
  try {
    child = await job.findDefinition(name, definition);
  } catch (error) {
    if (!isFailure(error)) throw error;
    const message = `${error.diagnostic.message} The nested report ${name} is left out.`;
    job.warn({ ...error.diagnostic, message });
    return undefined;
  }
  if (child) refuseEndlessNesting(child, context);
  else {
    const remedy = 'Give the folder or library that holds it, with --library PATH.';
    warn({ code, message: `The nested report ${name} was not found, and is left out.`, remedy });
  }
  return child;
}

function refuseEndlessNesting(child: Definition, { ancestors, definition }: ControlContext): void {
  const parents = [...ancestors, definition];
  const chain = [...parents, child].map(({ name }) => name).join(' > ');
  const place = { file: definition.file };
  if (parents.some(({ name }) => name.toLowerCase() === child.name.toLowerCase())) {
    const remedy = `Take the report control for ${child.name} out of ${definition.name}.`;
    throw failure({
      code: 'nesting-cycle',
      message: `A report is nested in itself: ${chain}.`,
      remedy,
      place,
    });
  }
  if (parents.length <= LIMITS.nestedReportDepth) return;
  throw failure({
    code: 'nesting-too-deep',
    message: `Reports are nested more than ${LIMITS.nestedReportDepth} deep: ${chain}.`,
    remedy: 'Convert one of the inner reports by itself.',
    place,
  });
}

/** Makes a placeholder for a missing report, so that the reader of the document sees the gap. */
export function gapFor(control: Control, { designed }: ControlContext): Part {
  const name = designed.text('dataobject').trim() || control.name;
  return {
    element: (properties) => ({
      kind: 'text',
      name: control.name,
      box: properties.box(),
      label: `[Missing report: ${name}]`,
      style: {
        ...properties.textStyle(),
        font: { ...properties.font(), italic: true },
        color: GAP_COLOR,
        borders: { top: GAP_EDGE, right: GAP_EDGE, bottom: GAP_EDGE, left: GAP_EDGE },
      },
    }),
  };
}
