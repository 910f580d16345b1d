import type { Band, BandTemplate } from '@dw2doc/core';
import { type BandInstance, type HeaderFooter, instanceOf, isHeaderFooter } from './placement.js';

/** A band that waits to be placed, with the page header, footer and layers that apply to it. */
export interface QueuedBand extends BandInstance {
  readonly headerFooter: HeaderFooter;
}

/**
 * Gathers bands into runs that belong on one page: a record with the group headers before it, and
 * the trailers and summary after it.
 */
export class BandQueue {
  headerFooter: HeaderFooter = {};
  ended = false;
  readonly #templates: readonly BandTemplate[];
  #runs: QueuedBand[][] = [];
  #next = 0;
  #gathering: QueuedBand[] = [];

  constructor(templates: readonly BandTemplate[]) {
    this.#templates = templates;
  }

  add(bands: readonly Band[]): void {
    this.#runs = this.#runs.slice(this.#next);
    this.#next = 0;
    for (const band of bands) {
      const instance = instanceOf(band, this.#templates);
      const { role } = instance.template;
      if (isHeaderFooter(role)) {
        this.headerFooter = { ...this.headerFooter, [role]: instance };
      } else {
        if (this.#startsRun(instance)) this.#closeRun();
        const { template, height } = instance;
        this.#gathering.push({ band, template, height, headerFooter: this.headerFooter });
      }
    }
  }

  end(): void {
    this.#closeRun();
    this.ended = true;
  }

  /** Gives the rest of the first run. It is empty until that run is known to be complete. */
  peek(): readonly QueuedBand[] {
    return this.#runs[this.#next] ?? [];
  }

  /** Takes away the first band. */
  shift(): void {
    const run = this.#runs[this.#next];
    run?.shift();
    if (run?.length === 0) this.#next++;
  }

  /** Puts a band before all the others, in a run of its own. */
  unshift(band: QueuedBand): void {
    this.#runs.splice(this.#next, 0, [band]);
  }

  #startsRun({ band, template: { role } }: BandInstance): boolean {
    if (this.#gathering.at(-1)?.template.role === 'groupHeader') {
      return band.breakBefore !== undefined && this.#gathering.some(({ height }) => height > 0);
    }
    return band.breakBefore !== undefined || role === 'groupHeader' || role === 'detail';
  }

  #closeRun(): void {
    if (this.#gathering.length > 0) this.#runs.push(this.#gathering);
    this.#gathering = [];
  }
}
