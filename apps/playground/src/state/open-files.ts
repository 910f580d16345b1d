import type { Diagnostic } from '@dw2doc/core';
import { choicesOf } from '../model/request.js';
import {
  folderOf,
  hasExtension,
  type HeldFile,
  keyOf,
  type Report,
  rootOf,
  sameName,
  stemOf,
} from '../model/workspace.js';
import { changeSetup, selectReport, setBase } from './actions.js';
import { addFiles, unreadable } from './add-files.js';
import type { PickedFile } from './pick-files.js';
import { getState, setState } from './store.js';
import { fileWorker } from './workers.js';

/** Takes the files in, and puts each to the use that its kind suggests. */
export async function openFiles(picking: PickedFile[] | Promise<PickedFile[]>): Promise<void> {
  setState({ isOpening: true });
  try {
    const picked = await picking;
    const added = await addFiles(picked);
    const data = added.filter((file) => hasExtension(file, getState().capabilities.dataExtensions));
    await openReportAmong(added, data);
    // What a folder holds is used only by its name, since it may be there for any reason.
    const isLoose = ({ name }: HeldFile) => folderOf(name) === '';
    takeForRows(data.filter(isLoose));
    takeForTemplate(added.filter((file) => isLoose(file) && !data.includes(file)));
    if (getState().refusals.length === 0) setState({ refusals: withoutReports(picked, added) });
  } catch (error) {
    setState({ refusals: [unreadable(undefined, error)] });
  } finally {
    setState({ isOpening: false });
  }
}

async function openReportAmong(added: readonly HeldFile[], data: readonly HeldFile[]) {
  const state = getState();
  const opened = state.reports.filter(({ file }) => added.includes(file));
  if (opened.includes(state.report)) return;
  if (data.length === 0 && added.some(isAskedFor)) return;

  const withRows = opened.filter((report) => data.some((file) => isNamedAfter(file, report)));
  const candidates = withRows.length > 0 ? withRows : opened;
  const best =
    candidates.length > 1 &&
    (await fileWorker.run((engine) => engine.bestToOpen(choicesOf(state), candidates)));
  const [first] = candidates;
  const key = best || (first && keyOf(first));
  const report = getState().reports.find((one) => keyOf(one) === key);
  if (report) selectReport(report);
}

/** Tells whether a file is what the open report lacks, so that this report should stay open. */
function isAskedFor(file: HeldFile): boolean {
  const { report, preview } = getState();
  if (report.file.origin !== 'own' || folderOf(file.name) !== '') return false;
  const names = [stemOf(file.name), ...(file.reports ?? [])].map((name) => name.toLowerCase());
  return (preview?.diagnostics ?? []).some(({ code, message }) => {
    if (code === 'unknown-function') return file.isLibrary;
    const words = message.toLowerCase().split(/[\s.,"\\/]+/);
    return code.startsWith('missing-') && names.some((name) => words.includes(name));
  });
}

function isNamedAfter(file: HeldFile, { name }: Report): boolean {
  return sameName(stemOf(file.name), name);
}

/** A file that is named after another DataWindow already serves that one. */
function takeForRows(data: readonly HeldFile[]): void {
  const { report, reports } = getState();
  const beside = reports.filter(({ file }) => file.origin === report.file.origin);
  const chosen =
    data.find((file) => isNamedAfter(file, report)) ??
    data.find((file) => !beside.some((other) => isNamedAfter(file, other)));
  if (chosen) changeSetup({ rows: { file: chosen.name } });
}

function takeForTemplate(files: readonly HeldFile[]): void {
  for (const { name: format, templateExtensions } of getState().capabilities.formats) {
    const template = files.find((file) => hasExtension(file, templateExtensions));
    if (!template) continue;
    setState({ format });
    setBase({ mode: 'template', file: template.name });
  }
}

/** Says why nothing opened, when a folder, a target or a library brought no report. */
function withoutReports(picked: readonly PickedFile[], added: readonly HeldFile[]): Diagnostic[] {
  if (getState().report.file.origin === 'own') return [];
  const target = added.find(({ project }) => project);
  const folder = picked.find(({ path }) => folderOf(path));
  const file = folder ? rootOf(folder.path) : (target ?? added.find((one) => one.isLibrary))?.name;
  if (file === undefined) return [];
  const problem =
    target && !folder
      ? {
          message: 'It only lists other files, and a page can read none that you do not give it.',
          remedy: 'Drop the folder that holds it, or add its libraries with --library.',
        }
      : {
          message: 'It holds no DataWindow.',
          remedy: 'Add a .pbl, .srd or .psr file that has one, with --library.',
        };
  return [{ ...problem, severity: 'warning', code: 'no-input', place: { file } }];
}
