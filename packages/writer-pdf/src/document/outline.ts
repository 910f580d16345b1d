import { type Dictionary, type Reference, Text } from '../file/objects.js';
import type { PdfFile } from '../file/pdf-file.js';

interface Item {
  readonly title: string;
  readonly level: number;
  readonly page: Reference;
  /** The distance up from the foot of the page. */
  readonly top: number;
  readonly reference: Reference;
  readonly children: Item[];
}

/** The bookmarks of a document (ISO 32000-1, 12.3.3). */
export class Outline {
  readonly #file: PdfFile;
  readonly #outermost: Item[] = [];
  #open: Item[] = [];

  constructor(file: PdfFile) {
    this.#file = file;
  }

  /** Adds a bookmark under the latest one of a lower level. */
  add(title: string, level: number, page: Reference, top: number): void {
    const item = { title, level, page, top, reference: this.#file.reserve(), children: [] };
    this.#open = this.#open.filter((outer) => outer.level < level);
    (this.#open.at(-1)?.children ?? this.#outermost).push(item);
    this.#open.push(item);
  }

  /** Writes the bookmarks, and gives their root if there are any. */
  end(): Reference | undefined {
    if (this.#outermost.length === 0) return undefined;
    const root = this.#file.reserve();
    const children = this.#writeChildren(this.#outermost, root);
    return this.#file.write({ Type: 'Outlines', ...children, Count: this.#outermost.length }, root);
  }

  /** Gives the entries by which the parent points to them. */
  #writeChildren(items: readonly Item[], Parent: Reference): Dictionary {
    items.forEach(({ title, page, top, reference, children }, index) => {
      const entries = {
        Title: new Text(title),
        Dest: [page, 'XYZ', 0, top, 0],
        Parent,
        Prev: items[index - 1]?.reference,
        Next: items[index + 1]?.reference,
        ...this.#writeChildren(children, reference),
        // A negative count shows the bookmark closed.
        Count: children.length > 0 ? -children.length : undefined,
      };
      this.#file.write(entries, reference);
    });
    return { First: items[0]?.reference, Last: items.at(-1)?.reference };
  }
}
