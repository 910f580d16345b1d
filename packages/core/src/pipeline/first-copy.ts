import { isFailure, type Problem } from '../diagnostics/diagnostic.js';
import type { Job } from '../plugin/contract.js';

/** An object as one library holds it. */
export interface Copy<Content> {
  /** The file or library that holds it. */
  readonly place: string;
  load(): Promise<Content | undefined>;
  /** Its source, to tell whether two copies differ. */
  text(): Promise<string | undefined>;
}

export interface Searchable {
  readonly ordered: boolean;
  /** Why the library could not be read, once that has been tried. */
  damage(): Problem | undefined;
}

/**
 * The copy in the first library that has the name, which is PowerBuilder's rule for a library list.
 * Where no list gave the order, the choice is a guess, so a later copy that differs is reported.
 */
export async function firstCopy<Library extends Searchable, Content>(
  name: string,
  libraries: readonly Library[],
  lookIn: (library: Library) => Promise<Copy<Content> | undefined>,
  job: Job,
): Promise<Copy<Content> | undefined> {
  let taken: Copy<Content> | undefined;
  for (const library of libraries) {
    const copy = await lookIn(library);
    if (taken) {
      if (!copy || (await areAlike(taken, copy))) continue;
      job.warn(duplicateName(name, taken.place, copy.place));
      break;
    }
    const damage = library.damage();
    if (damage && !copy) job.note(damage);
    taken = copy;
    if (taken && library.ordered) break;
  }
  return taken;
}

/** The warning that one name has two different objects, with the places of both. @internal */
export function duplicateName(name: string, taken: string, other: string): Problem {
  return {
    code: 'duplicate-name',
    message: `${name} is in both ${taken} and ${other}. The copy in ${taken} is used.`,
    remedy: "Give the application's target (.pbt or .pbproj), so that its library list decides.",
    place: { file: taken },
  };
}

async function areAlike(a: Copy<unknown>, b: Copy<unknown>): Promise<boolean> {
  if (a.place === b.place) return true;
  try {
    const text = await a.text();
    return text !== undefined && text === (await b.text());
  } catch (error) {
    if (isFailure(error)) return false;
    throw error;
  }
}
