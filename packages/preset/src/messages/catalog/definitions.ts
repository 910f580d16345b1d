import type { Explanation } from '@dw2doc/core';
import { LOSES_CHILD, LOSES_LIBRARY, NOT_WRITTEN } from './effects.js';

export const DEFINITIONS: readonly Explanation[] = [
  {
    code: 'not-a-definition',
    severities: ['error', 'warning'],
    summary: 'The file is empty, or is not the source of a DataWindow.',
    details: 'DataWindow source has a line such as `release 12;` near its start.',
    effect: LOSES_CHILD,
    remedy:
      'In PowerBuilder, right-click the DataWindow in its library and choose Export, which writes a .srd file. Or give the .pbl itself.',
  },
  {
    code: 'syntax-error',
    severities: ['error', 'warning'],
    summary: 'The source of a DataWindow, or a `--modify` string, cannot be read.',
    details:
      'A bracket or quote is not closed, the file is cut short, or source control left a merge conflict in it. The message shows the place.',
    effect: LOSES_CHILD,
    remedy:
      'Correct the text at that place, or export the DataWindow again. In `--modify`, put single quotes around a value that has spaces, as in `--modify "title.text=\'Net sales\'"`.',
  },
  {
    code: 'too-deep',
    severities: ['error', 'warning'],
    summary: 'Brackets in the source are nested more than 100 deep.',
    details: 'No real DataWindow needs so many, so the file is probably damaged.',
    effect: LOSES_CHILD,
    remedy: 'Export the DataWindow again.',
  },
  {
    code: 'incomplete-definition',
    severities: ['warning'],
    summary: 'The source ends before it has a detail band or a table.',
    details: 'The file was probably cut short when it was copied.',
    effect: 'The document shows only what was read, which may be nothing.',
    remedy: 'Export the DataWindow again.',
  },
  {
    code: 'invalid-stored-value',
    severities: ['warning'],
    summary: "A value that is stored in the DataWindow does not fit its column's type.",
    details:
      'These are the rows that are saved with the DataWindow, in the `data(…)` statement of its source.',
    effect: 'Each such value is left empty.',
    remedy: "Correct it in the painter's Data view, or give the rows with `--data`.",
  },
  {
    code: 'invalid-modification',
    severities: ['error'],
    summary: 'A `--modify` statement asks for something that cannot be done.',
    details:
      'For example, it gives text to a numeric property, or creates a control with a name that is already in use.',
    effect: NOT_WRITTEN,
    remedy:
      'Correct the statement that the message points to. `dw2doc inspect d_sales.srd` lists the controls and columns.',
  },
  {
    code: 'not-a-library',
    severities: ['error', 'warning', 'note'],
    summary: 'A .pbl file is not a PowerBuilder library.',
    details: 'It may be a placeholder that source control left, or may have been copied as text.',
    effect: LOSES_LIBRARY,
    remedy: 'Copy the library again, or export its DataWindows as .srd files.',
  },
  {
    code: 'damaged-library',
    severities: ['error', 'warning', 'note'],
    summary: 'A PowerBuilder library is damaged or cut short.',
    effect: LOSES_LIBRARY,
    remedy:
      'Copy the library again. If PowerBuilder can still open it, export its DataWindows as .srd files.',
  },
  {
    code: 'compiled-library',
    severities: ['error', 'warning', 'note'],
    summary: 'The library is compiled (.pbd), and has no DataWindow source in it.',
    effect:
      'Nothing in it can be converted, or used by other reports. This is an error only when it is the input itself.',
    remedy:
      'Give the .pbl that it was built from, or exported .srd files. If you have only the running application, have it save the report as a .psr file.',
  },
  {
    code: 'not-a-project',
    severities: ['error', 'warning'],
    summary: 'A target or workspace file cannot be read, or lists nothing.',
    effect:
      'If it is the input, nothing is converted. If it was found in a folder or workspace, this is a warning and its library list is not used.',
    remedy: 'Save it again from PowerBuilder, or give the folder that holds the libraries.',
  },
  {
    code: 'missing-library',
    severities: ['warning'],
    summary: "A library on a target's library list was not found.",
    details: 'A library that lies outside the folders that you gave is not read either.',
    effect:
      'Its DataWindows are not converted. Nested reports, drop-downs and functions that it holds will be missing from other reports.',
    remedy:
      'Put the library where the target expects it, or give its folder with `--library`. If it is no longer needed, take it off the library list.',
  },
  {
    code: 'missing-target',
    severities: ['warning'],
    summary: 'A target that a workspace lists was not found.',
    details: 'A target that lies outside the folders that you gave is not read either.',
    effect: 'Its DataWindows are not converted.',
    remedy: 'Put the target where the workspace expects it, or give a folder that holds both.',
  },
  {
    code: 'duplicate-name',
    severities: ['warning'],
    summary: 'Two libraries hold different objects with the same name.',
    details:
      "PowerBuilder takes the first on the target's library list. Without a target, dw2doc does not know that order.",
    effect:
      'The copy that the message names is used, and it may not be the one that your application uses.',
    remedy:
      'Give the target (.pbt or .pbproj) as the input or with `--library`, or remove the copy that is out of date.',
  },
  {
    code: 'not-a-saved-report',
    severities: ['error', 'warning'],
    summary: 'A .psr file is not a report that PowerBuilder saved.',
    effect: LOSES_CHILD,
    remedy: 'Save it again with `SaveAs` and the type `PSReport!`, or give the .srd and its rows.',
  },
  {
    code: 'damaged-saved-report',
    severities: ['error', 'warning'],
    summary: 'A .psr file is damaged or cut short.',
    effect: LOSES_CHILD,
    remedy: 'Copy or save it again, or give the .srd and its rows.',
  },
  {
    code: 'saved-rows-unplaced',
    severities: ['warning'],
    summary: 'A .psr file has rows for a nested report, and does not say where they belong.',
    effect: 'Those rows are left out.',
    remedy: 'Give the rows of the nested report with `--data-dir` or `--db`.',
  },
  {
    code: 'unknown-style',
    severities: ['error'],
    summary: 'The DataWindow has a presentation style that dw2doc does not know.',
    details: 'The style is the number after `processing=` in its source.',
    effect: NOT_WRITTEN,
    remedy: 'Check that number, or load a plugin for the style with `--plugin`.',
  },
];
