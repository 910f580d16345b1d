import { type Element, failure, type Job, type Layout } from '@dw2doc/core';
import { parseRange } from '@dw2doc/views';
import { openTag } from '../markup/escape.js';
import { writeTable } from '../table/write-table.js';
import type { Target } from '../svg/target.js';
import { inputsOf } from './inputs.js';
import { selectRows } from './select-rows.js';

const RULES = `.entry{display:block;box-sizing:border-box;width:100%;height:100%;margin:0;padding:0 1px;
border:0;border-radius:0;box-shadow:inset 0 0 0 1px #0003;background:none;resize:none;
font:inherit;color:inherit;text-align:inherit;outline-offset:-1px}
.entry[readonly]{box-shadow:none}
.choice{display:flex;align-items:center;gap:4px;white-space:pre}
.choice input{flex:none;margin:0}
.choices{display:grid;height:100%}
form>button{margin-top:12px}`;

/** Writes the table with a form control in place of each column of the detail band. */
export async function* writeForm(layout: Layout, job: Job, target: Target): AsyncGenerator<string> {
  const { formAction, formRows } = job.options;
  const omit = columnsLeftOut(layout, job);
  const bands = selectRows(layout, formRows);
  const labels = new Map(layout.fields.map(({ name, label }) => [name, label]));
  target.styles.add(RULES);
  yield `${openTag('form', { method: 'post', action: checkedAction(formAction) })}\n`;
  yield* writeTable({ ...layout, bands }, job, target, {
    omit,
    inputsOf: (block) => inputsOf(block, labels, target),
  });
  yield '<button type="submit">Submit</button>\n</form>\n';
}

function columnsLeftOut({ fields }: Layout, job: Job): (element: Element) => boolean {
  const { formColumns } = job.options;
  const isWanted = parseRange('formColumns', formColumns);
  const columns = fields.filter(({ origin }) => origin === 'column');
  const unwanted = columns.filter((_, index) => !isWanted(index + 1)).map(({ name }) => name);
  if (columns.length > 0 && unwanted.length === columns.length) {
    throw failure({
      code: 'invalid-option',
      message: `The range "${formColumns}" selects no column: the report has ${columns.length}.`,
      remedy: 'Change --form-columns, or leave it out.',
    });
  }
  return (element) => element.kind === 'text' && unwanted.includes(element.field?.name ?? '');
}

function checkedAction(action: string | undefined): string | undefined {
  if (action === undefined) return undefined;
  // The address is parsed as a browser would, which ignores blanks and tabs in a scheme.
  const base = 'https://base.invalid/';
  const address = action.replace(/\p{Cc}/gu, '');
  if (URL.canParse(address, base) && /^https?:$/.test(new URL(address, base).protocol))
    return address;
  throw failure({
    code: 'invalid-option',
    message: `The option formAction (--form-action) cannot be ${JSON.stringify(action)}.`,
    remedy: 'Give an http or https address, or a relative one such as /orders.',
  });
}
