import {
  type ExportSettings,
  failure,
  flagOf,
  type Job,
  type LayoutHead,
  type Restriction,
} from '@dw2doc/core';

export interface Protection {
  /** It is empty when anyone may open the document. */
  readonly password: string;
  readonly masterPassword: string | undefined;
  readonly restrictions: readonly Restriction[];
}

export interface DocumentSettings extends Pick<
  ExportSettings,
  'author' | 'subject' | 'keywords' | 'creator'
> {
  /** The level of PDF/A that is asked for, such as `1b`. */
  readonly pdfA: string | undefined;
  readonly title: string;
  readonly protection: Protection | undefined;
}

/**
 * By the DataWindow Reference, a user password that is set with a master password and without
 * restrictions opens the file for viewing only.
 */
const VIEW_ONLY: readonly Restriction[] = ['noprint', 'nocopy', 'noforms', 'noassemble'];

/** Settles what the document is to be. An option overrules the report's own setting. */
export function settingsOf(
  { title, name, exportSettings: own = {} }: LayoutHead,
  { options }: Job,
): DocumentSettings {
  const pdfA = options.pdfA ?? own.pdfA;
  return {
    title: title || name,
    author: options.author ?? own.author,
    subject: options.subject ?? own.subject,
    keywords: options.keywords ?? own.keywords,
    creator: options.creator ?? own.creator,
    pdfA: pdfA === 'none' ? undefined : pdfA,
    protection: protectionOf(own, options),
  };
}

/** The first report settles the whole document, so a later one must not ask for anything else. */
export function checkSameSettings(first: DocumentSettings, layout: LayoutHead, job: Job): void {
  const { protection, pdfA } = settingsOf(layout, job);
  if (protection && JSON.stringify(protection) !== JSON.stringify(first.protection)) {
    throw failure({
      code: 'cannot-protect',
      message: `${layout.name} asks for different passwords or restrictions from the first report of the document.`,
      remedy: 'Write the reports into a folder, or give them all the same protection.',
    });
  }
  if (pdfA === undefined || pdfA === first.pdfA) return;
  const level = first.pdfA ? `PDF/A-${first.pdfA}` : 'an ordinary PDF';
  job.warn({
    code: 'pdfa-level',
    message: `${layout.name} asks for PDF/A-${pdfA}, but the first report made the document ${level}.`,
    remedy: 'Give one level for all with --pdf-a.',
  });
}

function protectionOf(own: ExportSettings, options: Job['options']): Protection | undefined {
  // The layout has worked `passwordBy` out, and put the result in the report's own settings.
  const password =
    options.passwordBy === undefined ? (options.password ?? own.password) : own.password;
  const masterPassword = options.masterPassword ?? own.masterPassword;
  if (options.passwordBy !== undefined && !password) {
    throw invalid(
      '--password-by cannot be applied to a Layout that was made without it.',
      'Give --password in its place.',
    );
  }
  const given = { password, masterPassword };
  for (const name of ['password', 'masterPassword'] as const) {
    if (given[name] === '') {
      throw invalid(
        `The option ${name} (${flagOf(name)}) is empty, which would protect nothing.`,
        'Give a password, or leave the option and its environment variable out.',
      );
    }
    if (given[name] === undefined && own.withheld?.includes(name)) {
      throw invalid(
        `The report sets a ${name}, which a stored Layout does not keep.`,
        `Give it again with the option ${name}.`,
      );
    }
  }
  const asked = options.restrictions ?? own.restrictions;
  const usual = password && masterPassword ? VIEW_ONLY : [];
  const restrictions = asked?.filter((restriction) => restriction !== 'none') ?? usual;
  if (password && password === masterPassword && asked && restrictions.length > 0) {
    throw invalid(
      'The two passwords are the same, so whoever opens the document could lift its restrictions.',
      'Give another master password.',
    );
  }
  const isProtected =
    password || masterPassword || restrictions.some((one) => one !== 'plainmetadata');
  return isProtected ? { password: password ?? '', masterPassword, restrictions } : undefined;
}

function invalid(message: string, remedy: string) {
  return failure({ code: 'invalid-password', message, remedy });
}
