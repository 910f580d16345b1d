import type { Job } from '@dw2doc/core';
import type { Escape } from '@dw2doc/ooxml';
import type { Contents } from '../cells/contents.js';
import type { SheetView } from '../view/sheet-view.js';
import type { Book, SheetEntry } from '../workbook/book.js';

/** What all that writes a part of one sheet has to hand. */
export interface SheetContext {
  readonly view: SheetView;
  readonly entry: SheetEntry;
  readonly book: Book;
  readonly job: Job;
  readonly escape: Escape;
  readonly contents: Contents;
  /** The report began on an earlier sheet. */
  readonly isContinued: boolean;
  readonly maxRows: number;
}
