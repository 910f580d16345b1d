import { searchTextOf } from '../survey.js';
import type { Card } from './card.js';
import { addressOf, type Markup, markup } from './markup.js';

export const STATUS_NAMES = { ready: 'Ready', partial: 'Partial', fails: 'Fails' };

/** A longer list is folded away behind its first items. */
const MAX_REASONS_SHOWN = 2;
const MAX_USERS_SHOWN = 4;

export interface CardContext {
  /** The numbers of the obstacles that hold each card back. */
  readonly blockers: ReadonlyMap<Card, readonly number[]>;
  /** The cards by their names in lower case. */
  readonly byName: ReadonlyMap<string, Card>;
}

export function cardMarkup(card: Card, { blockers, byName }: CardContext): Markup {
  const { id, name, status, style, picture, documents } = card;
  const search = [searchTextOf(card), ...card.usedBy, ...card.namedIn].join(' ').toLowerCase();
  const reasons = [
    ...card.obstacles.map(
      ({ code, reason, remedy }) =>
        markup`<li title="${remedy}">${reason} ${codeMarkup(code)}</li>`,
    ),
    ...card.failures.map((failure) => markup`<li>${failure}</li>`),
  ];
  const image = picture && addressOf(picture);
  const downloads = documents.map(
    ({ label, path }) =>
      markup`<a href="${addressOf(path)}" download aria-label="${name} as ${label}">${label}</a>`,
  );
  return markup`<article id="dw-${id}" data-status="${status}" data-blockers="${(blockers.get(card) ?? []).join(' ')}" data-search="${search}">
${image ? markup`<a class="page" href="${image}"><img loading="lazy" src="${image}" alt="The first page of ${name}"></a>` : markup`<div class="page">No picture</div>`}
<div class="facts"><h4>${name}</h4>
<p><span class="badge ${status}">${STATUS_NAMES[status]}</span> ${style}</p>
${reasonsMarkup(reasons)}${usersMarkup(card, byName)}
<p class="downloads">${downloads}</p></div>
</article>
`;
}

export function codeMarkup(code: string): Markup {
  return markup`<small class="code" title="For more, run: dw2doc explain ${code}">[${code}]</small>`;
}

function reasonsMarkup(reasons: readonly Markup[]): Markup | false {
  const rest = reasons.slice(MAX_REASONS_SHOWN);
  const folded =
    rest.length > 0 &&
    markup`<details><summary>${rest.length} more</summary><ul>${rest}</ul></details>`;
  return reasons.length > 0 && markup`<ul>${reasons.slice(0, MAX_REASONS_SHOWN)}</ul>${folded}`;
}

function usersMarkup({ usedBy, namedIn }: Card, byName: CardContext['byName']): Markup | false {
  const linked = usedBy.map((name) => {
    const user = byName.get(name.toLowerCase());
    return user ? markup`<a href="#dw-${encodeURIComponent(user.id)}">${name}</a>` : name;
  });
  const users = [...linked, ...namedIn].map((user, at) => markup`${at > 0 && ', '}${user}`);
  if (users.length <= MAX_USERS_SHOWN)
    return users.length > 0 && markup`<p class="users">Used by ${users}</p>`;
  return markup`<details class="users"><summary>Used by ${users.length} others</summary>${users}</details>`;
}
