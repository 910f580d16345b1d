import type { Explanation } from '@dw2doc/core';
import { LOSES_CHILD, NOT_WRITTEN } from './effects.js';

export const FILES: readonly Explanation[] = [
  {
    code: 'unreadable-file',
    severities: ['error', 'warning'],
    summary: 'A file or folder cannot be read.',
    details: 'It does not exist, you may not read it, or another program has locked it.',
    effect:
      "If it is an input, a data file or a template, no document is written. If it holds a nested report, a drop-down or a target's list, this is a warning and that part is left out.",
    remedy:
      'Check the path, which is relative to the current folder. Put double quotes around a path that has spaces in it. Close any program that has the file open.',
  },
  {
    code: 'cannot-read',
    severities: ['error'],
    summary: 'The browser could not read a file or a link that was given to the playground.',
    details:
      'A file may have been moved or changed since it was chosen. A link may have been cut short.',
    effect: 'The file is not opened.',
    remedy: 'Choose or drop the file again, or copy the whole link.',
  },
  {
    code: 'unwritable-file',
    severities: ['error'],
    summary: 'An output file cannot be written.',
    details:
      'Most often the last copy is still open in Excel or Word. The disk may also be full, or the folder may be read-only.',
    effect: 'The document is not written, and an existing file is left as it was.',
    remedy: 'Close the file in the other program, or choose another place with `--output`.',
  },
  {
    code: 'output-exists',
    severities: ['error'],
    summary: 'The output file is already there.',
    details:
      'dw2doc replaces a file only when you tell it to. A gallery is likewise not written into a folder that holds other files.',
    effect: 'The existing file is left as it was.',
    remedy:
      'Add `--overwrite` to replace it, or choose another name with `--output`. For a workbook, `--append-sheet NAME` adds the report as a new sheet.',
  },
  {
    code: 'output-changed',
    severities: ['error'],
    summary: 'The workbook changed while a sheet was being added to it.',
    details: 'Another program saved it after dw2doc had read it.',
    effect: "The sheet is not added, so the other program's changes are kept.",
    remedy: 'Run the command again when nothing else is writing to the workbook.',
  },
  {
    code: 'output-is-input',
    severities: ['error'],
    summary: 'The output would replace a file that this conversion reads.',
    details: 'This is refused even with `--overwrite`.',
    effect: 'Nothing is written to that file.',
    remedy: 'Choose another file or folder with `--output`.',
  },
  {
    code: 'output-renamed',
    severities: ['note'],
    summary: 'A document got a different file name from its DataWindow.',
    details: 'Two reports of the run have the same name, or the name cannot be used for a file.',
    effect: 'The document is complete. The message gives its name.',
    remedy: 'To choose the name, convert that report by itself with `--output FILE`.',
  },
  {
    code: 'cancelled',
    severities: ['error'],
    summary: 'You chose to cancel when asked about an existing output.',
    effect: 'Nothing is written.',
    remedy: 'Choose another name with `--output`, or add `--overwrite` so that you are not asked.',
  },
  {
    code: 'no-input',
    severities: ['error'],
    summary: 'A library, target or folder holds no DataWindow.',
    effect: 'Nothing is converted from it.',
    remedy:
      'Give a folder that has .srd, .psr or .pbl files in it. For a target, check that the libraries on its list are where it says.',
  },
  {
    code: 'unknown-input',
    severities: ['error'],
    summary: 'The input is not a kind of file that holds a DataWindow.',
    details:
      "In a program, the input may be a path or bare bytes, where `convert()` needs a file's name and content.",
    effect: NOT_WRITTEN,
    remedy:
      'Give a .srd, .pbl or .psr file, a target, a workspace or a folder. Give rows with `--data`, and a template with `--template`. In a program, read the file with `readSourceFile(path)`.',
  },
  {
    code: 'unknown-entry',
    severities: ['error'],
    summary: 'The DataWindow that you named is not in the input, or one has to be named.',
    effect: NOT_WRITTEN,
    remedy:
      'Give `--name` the name that PowerBuilder shows in the library, such as `d_sales`. `dw2doc inspect app.pbl` lists the names.',
  },
  {
    code: 'too-large',
    severities: ['error', 'warning'],
    summary: 'A file is larger than dw2doc will read.',
    details:
      "The limit is 64 MB for a DataWindow's source. An Office file has a limit on its size when unpacked, which the message gives.",
    effect: LOSES_CHILD,
    remedy:
      'If the DataWindow has rows stored in it, remove them and give the rows with `--data`. For a template or workbook, use a smaller one.',
  },
  {
    code: 'no-parts',
    severities: ['warning'],
    summary: '`--split-by` had no rows to divide.',
    details: 'The data is empty, or the filter let no row through.',
    effect: 'No document is written for this report.',
    remedy: 'Check the data file, the retrieval arguments and the filter.',
  },
];
