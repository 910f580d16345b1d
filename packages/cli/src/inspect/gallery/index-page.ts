import { describeProblem, type Diagnostic } from '@dw2doc/core';
import { counted, grouped } from '../../terminal/words.js';
import { SCRIPT, STYLE } from './assets.js';
import { type Blocker, blockersOf, reportsIn } from './blockers.js';
import type { Card } from './card.js';
import { type CardContext, cardMarkup, codeMarkup, STATUS_NAMES } from './card-markup.js';
import { Markup, markup } from './markup.js';

/** It also marks a folder as a gallery, which a later run may replace. */
export const GENERATOR = '<meta name="generator" content="dw2doc gallery">';

const POLICY =
  "default-src 'none'; img-src 'self' file: data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'";
const MAX_BLOCKERS_SHOWN = 6;

const PURPOSES = [
  { purpose: 'report', title: 'Printed reports' },
  { purpose: 'form', title: 'Entry forms' },
  { purpose: 'drop-down', title: 'Drop-downs' },
] as const;

const STATUSES = [
  { status: 'ready', meaning: 'convert with nothing missing' },
  { status: 'partial', meaning: 'convert, with something left out' },
  { status: 'fails', meaning: 'give no document' },
] as const;

export interface Gallery {
  readonly title: string;
  readonly cards: readonly Card[];
  /** What is wrong with the application as a whole, and the inputs that could not be read. */
  readonly problems: readonly Diagnostic[];
  /** The plugin file, and how many functions it has stubs for. */
  readonly stubs: { readonly file: string; readonly count: number } | undefined;
}

export function indexPage({ title, cards, problems, stubs }: Gallery): string {
  const blockers = blockersOf(cards);
  const numbers = new Map(cards.map((card) => [card, [] as number[]]));
  blockers.forEach((blocker, at) => blocker.cards.forEach((card) => numbers.get(card)?.push(at)));
  const byName = new Map(cards.toReversed().map((card) => [card.name.toLowerCase(), card]));
  return markup`<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
${new Markup(GENERATOR)}
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}: migration report</title>
<style>${new Markup(STYLE)}</style>
</head>
<body>
<header><h1>${title}</h1>${summaryMarkup(cards)}</header>
<main>
${blockersMarkup(blockers, stubs)}${problemsMarkup(problems)}
<form id="filter" role="search">
<input type="search" name="words" aria-label="Search" placeholder="Search by name, library, reason or code">
<select name="status" aria-label="Status"><option value="">Any status</option>${STATUSES.map(({ status }) => markup`<option value="${status}">${STATUS_NAMES[status]}</option>`)}</select>
<button type="reset">Show all</button><output aria-live="polite"></output>
</form>
${PURPOSES.map((kind) => purposeMarkup(kind, cards, { blockers: numbers, byName }))}
</main>
<script>${new Markup(SCRIPT)}</script>
</body>
</html>
`.text;
}

function summaryMarkup(cards: readonly Card[]): Markup {
  const reports = cards.filter(({ purpose }) => purpose === 'report');
  const countOf = (among: readonly Card[], wanted: string) =>
    among.filter(({ status }) => status === wanted).length;
  const tiles = STATUSES.map(
    ({ status, meaning }) =>
      markup`<button class="tile ${status}" data-show="${status}"><b>${grouped(countOf(cards, status))}</b> ${STATUS_NAMES[status]}<small>${meaning}</small></button>`,
  );
  const ofReports =
    reports.length > 0 &&
    `Ready to convert: ${grouped(countOf(reports, 'ready'))} of ${counted(reports.length, 'printed report')}. `;
  return markup`<p class="lead">${ofReports}In all there ${cards.length === 1 ? 'is' : 'are'} ${counted(cards.length, 'DataWindow')}.</p>
<div class="tiles">${tiles}</div>
<p class="note">The pictures and documents show made-up rows, or those that a DataWindow stores.</p>`;
}

function blockersMarkup(blockers: readonly Blocker[], stubs: Gallery['stubs']): Markup | false {
  const rows = blockers.map((blocker, at) => {
    const { code, reason, remedy, cards, parts } = blocker;
    const count =
      parts.size > 0 &&
      ` There ${parts.size === 1 ? 'is' : 'are'} ${counted(parts.size, 'file')} to find.`;
    return markup`<tr><td>${grouped(reportsIn(blocker))}</td><td>${grouped(cards.size)}</td><td><button class="link" data-blocker="${at}">${reason}</button>${count} ${codeMarkup(code)}</td><td>${remedy}</td></tr>\n`;
  });
  const tableOf = (some: readonly Markup[]) =>
    markup`<table><thead><tr><th>Printed reports</th><th>All</th><th>Obstacle</th><th>Remedy</th></tr></thead><tbody>${some}</tbody></table>`;
  const rest = rows.slice(MAX_BLOCKERS_SHOWN);
  return (
    rows.length > 0 &&
    markup`<section class="panel"><h2>What blocks the most reports</h2>
${tableOf(rows.slice(0, MAX_BLOCKERS_SHOWN))}
${rest.length > 0 && markup`<details><summary>${counted(rest.length, 'more obstacle')}</summary>${tableOf(rest)}</details>`}
${stubs && markup`<p>${counted(stubs.count, 'function')} cannot run. <a href="${stubs.file}" download>${stubs.file}</a> is a plugin with a stub for each, for a programmer to fill in.</p>`}
</section>`
  );
}

function problemsMarkup(problems: readonly Diagnostic[]): Markup | false {
  const items = problems.map(
    (problem) => markup`<li>${describeProblem({ ...problem, excerpt: undefined })}</li>`,
  );
  return (
    items.length > 0 &&
    markup`<section class="panel"><h2>Libraries and files to look into</h2><ul>${items}</ul></section>`
  );
}

function purposeMarkup(
  { purpose, title }: (typeof PURPOSES)[number],
  cards: readonly Card[],
  context: CardContext,
): Markup | false {
  const byLibrary = new Map<string, Card[]>();
  // A report that is only a part of another comes after those that are printed by themselves.
  const own = cards.filter((card) => card.purpose === purpose);
  for (const { library } of own) byLibrary.set(library, []);
  for (const card of own.toSorted(
    (a, b) => Math.sign(a.usedBy.length) - Math.sign(b.usedBy.length),
  )) {
    byLibrary.get(card.library)?.push(card);
  }
  const libraries = [...byLibrary].map(
    ([library, inIt]) =>
      markup`<section class="group"><h3>${library} <span class="count">${inIt.length}</span></h3><div class="cards">\n${inIt.map((card) => cardMarkup(card, context))}</div></section>`,
  );
  return (
    own.length > 0 &&
    markup`<section class="group"><h2>${title} <span class="count">${own.length}</span></h2>${libraries}</section>\n`
  );
}
