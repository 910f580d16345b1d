import {
  type ExportSettings,
  failure,
  formatValue,
  isFailure,
  type Place,
  type Restriction,
  RESTRICTIONS,
} from '@dw2doc/core';
import type { Expression } from '@dw2doc/expression';
import { pdfExportOf } from '../properties/pdf-export.js';
import { asScalar } from './binding.js';
import type { LoweringContext } from './lower-control.js';
import { passwordMaskerOf } from './rows/row-plan.js';
import { scopeAt } from './rows/row-set.js';

// The values and this limit are those of the DataWindow Reference, under Export.PDF.NativePDF.
const STANDARDS = [undefined, '1a', '1b', '3a', '3b', '3u'] as const;
const LONGEST_PASSWORD = 37;

/** Reads the metadata, the PDF/A level and the protection that the main report asks for. */
export async function exportSettingsOf(
  lowering: LoweringContext,
): Promise<ExportSettings | undefined> {
  const { definition, job } = lowering;
  const properties = pdfExportOf(definition);
  const placeOf = (key: string): Place => {
    const property = `nativepdf.${key}`;
    return { file: definition.file, ...properties.get(property)?.at, property };
  };
  // An expression is worked out for the first row.
  async function read(key: string): Promise<string | undefined> {
    const { value, expression: source } = properties.get(`nativepdf.${key}`) ?? {};
    const expression = source?.trim() && lowering.expressions.compile(source, placeOf(key));
    const result = expression && (await resultsOf(expression, lowering)).next().value;
    return result || value || undefined;
  }
  async function readPassword(key: string): Promise<string | undefined> {
    const { value, expression } = properties.get(`nativepdf.${key}`) ?? {};
    const password = expression?.trim()
      ? await passwordBy(expression, placeOf(key), lowering)
      : value;
    return password?.slice(0, LONGEST_PASSWORD) || undefined;
  }
  const { options } = job;
  async function userPassword(): Promise<string | undefined> {
    if (options.passwordBy !== undefined) {
      return passwordBy(options.passwordBy, { property: '--password-by' }, lowering);
    }
    return options.password === undefined ? readPassword('userpassword') : undefined;
  }
  const settings: ExportSettings = {
    author: await read('author'),
    subject: await read('subject'),
    keywords: await read('keywords'),
    creator: await read('application'),
    pdfA: STANDARDS[Number(await read('pdfstandard'))],
    password: await userPassword(),
    masterPassword:
      options.masterPassword === undefined ? await readPassword('masterpassword') : undefined,
    restrictions: restrictionsIn(await read('restrictions'), placeOf('restrictions')),
  };
  return Object.values(settings).some((value) => value !== undefined) ? settings : undefined;
}

/** Gives the expression's text for each row in turn, or for no row if there are none. */
async function resultsOf({ evaluate }: Expression, { allRows, job }: LoweringContext) {
  const rows = await allRows();
  function* results(): Generator<string, undefined> {
    for (let index = 0; index < Math.max(1, rows.count); index++) {
      yield formatValue(asScalar(evaluate(scopeAt(rows, index))), undefined, job.locale);
    }
  }
  return results();
}

/** No message here quotes the expression or its result, since either may give a password away. */
async function passwordBy(
  source: string,
  place: Place,
  lowering: LoweringContext,
): Promise<string> {
  const invalid = (message: string, remedy: string) =>
    failure({ code: 'invalid-password', message, remedy, place });
  let expression: Expression;
  try {
    expression = lowering.expressions.compiler.compile(source, place);
  } catch (error) {
    if (!isFailure(error)) throw error;
    const columns = lowering.definition.columns.map(({ name }) => name).join(', ');
    throw invalid(
      `The expression for the password has a mistake (${error.diagnostic.code}).`,
      `Check its quotes and its names. The columns are ${columns}.`,
    );
  }
  // A fixed-length column pads its text with blanks, which nobody would know to type.
  const results = await resultsOf(expression, lowering);
  const password = results.next().value?.trimEnd() ?? '';
  for (const other of results) {
    if (other.trimEnd() === password) continue;
    throw invalid(
      'The expression for the password gives different results for the rows of one document.',
      'Give each its own document with --split-by, or use --password.',
    );
  }
  if (password === '') {
    throw invalid(
      'The expression for the password gives no text, so anyone could open the document.',
      'Fill in the data that it reads, or give it a fallback with If(IsNull(…), …).',
    );
  }
  if (password.includes('*') && passwordMaskerOf(lowering.definition)) {
    throw invalid(
      'The expression for the password seems to read a column that is masked as a password.',
      'Read a column that the report does not show, or turn its Edit.Password off with --modify.',
    );
  }
  return password;
}

function restrictionsIn(list: string | undefined, place: Place): Restriction[] | undefined {
  const words = list?.toLowerCase().match(/[^\s,!]+/g);
  return words?.map((word) => {
    const restriction = RESTRICTIONS.find((known) => known === word);
    if (restriction) return restriction;
    throw failure({
      code: 'invalid-restriction',
      message: `There is no restriction called "${word}".`,
      remedy: `Choose among ${RESTRICTIONS.join(', ')}.`,
      place,
    });
  });
}
