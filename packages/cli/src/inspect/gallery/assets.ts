// The page holds its own style and script, since it has to work from disk with nothing beside it.

export const STYLE = `
:root { --ink: #1d2733; --soft: #566270; --line: #d9dee4; --link: #175cb8; }
.ready { --tone: #17663a; --tint: #e2f4e8; }
.partial { --tone: #7d5200; --tint: #fdf1d6; }
.fails { --tone: #a3231c; --tint: #fde6e4; }
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { max-width: 1400px; margin: 0 auto; padding: 24px; background: #f5f6f8; color: var(--ink); font: 15px/1.45 system-ui, sans-serif; }
h1 { margin: 0; font-size: 30px; }
h2 { margin: 28px 0 8px; font-size: 21px; }
h3 { margin: 16px 0 8px; color: var(--soft); font-size: 16px; }
h4 { margin: 0; font-size: 15px; }
a, .link { color: var(--link); }
button, input, select { font: inherit; }
button, summary { cursor: pointer; }
.lead { margin: 4px 0 16px; font-size: 18px; }
.note, .count, .users, summary, small, output { color: var(--soft); font-weight: normal; }
.tiles { display: flex; flex-wrap: wrap; gap: 12px; }
.tile { flex: 1 1 200px; padding: 12px 16px; border: 0; border-radius: 8px; background: var(--tint); color: var(--tone); text-align: left; }
.tile b { font-size: 30px; }
.tile small { display: block; }
.panel { margin: 16px 0; padding: 16px 20px; border: 1px solid var(--line); border-radius: 8px; background: #fff; overflow-wrap: anywhere; }
.panel h2 { margin-top: 0; }
.panel details { margin-top: 8px; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; }
th, td { padding: 6px 10px; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
th { vertical-align: bottom; }
th:nth-child(-n + 2), td:nth-child(-n + 2) { width: 5.2em; text-align: right; }
.link { padding: 0; border: 0; background: none; text-align: left; text-decoration: underline; }
#filter { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 8px; align-items: center; padding: 10px 0; background: #f5f6f8; }
#filter > :not(output) { padding: 8px 12px; border: 1px solid #aab3bd; border-radius: 6px; background: #fff; }
#filter input { flex: 0 1 420px; min-width: 0; }
main { padding-bottom: 60vh; }
.cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(290px, 1fr)); gap: 14px; }
article { display: flex; flex-direction: column; overflow: hidden; border: 1px solid var(--line); border-radius: 8px; background: #fff; scroll-margin-top: 80px; overflow-wrap: anywhere; content-visibility: auto; contain-intrinsic-size: auto 340px; }
article:target { outline: 3px solid var(--link); }
.page { display: grid; flex: none; place-items: center; height: 210px; overflow: hidden; border-bottom: 1px solid var(--line); color: var(--soft); }
a.page { display: block; }
.page img { width: 100%; height: 100%; object-fit: cover; object-position: top left; }
.facts { display: flex; flex: 1; flex-direction: column; gap: 6px; padding: 12px 14px; font-size: 13px; }
.facts p, .facts ul { margin: 0; }
.facts ul { padding-left: 18px; }
.code { white-space: nowrap; }
.badge { padding: 2px 8px; border-radius: 10px; background: var(--tint); color: var(--tone); font-weight: 600; }
.facts .downloads { display: flex; gap: 14px; margin-top: auto; padding-top: 4px; }
@media (max-width: 640px) {
  body { padding: 12px; }
  .panel { padding: 12px 8px; }
  th:nth-child(2n), td:nth-child(2n) { display: none; }
}
@media print { #filter, .downloads { display: none; } main { padding: 0; } article { break-inside: avoid; content-visibility: visible; } }
`;

export const SCRIPT = `
const form = document.getElementById('filter');
const cards = [...document.querySelectorAll('article')];
const groups = [...document.querySelectorAll('.group')];
let blocker;

function update() {
  const words = form.words.value.toLowerCase().split(/\\s+/);
  for (const card of cards) {
    const { search, status, blockers } = card.dataset;
    const hasWords = words.every((word) => search.includes(word));
    const isBlocked = !blocker || blockers.split(' ').includes(blocker.dataset.blocker);
    card.hidden = !(hasWords && isBlocked && [status, ''].includes(form.status.value));
  }
  for (const group of groups) {
    const count = group.querySelectorAll('article:not([hidden])').length;
    group.hidden = count === 0;
    group.querySelector('.count').textContent = count;
  }
  const shown = cards.filter((card) => !card.hidden).length;
  const reason = blocker ? ', blocked by: ' + blocker.textContent : '';
  form.querySelector('output').textContent = 'Showing ' + shown + ' of ' + cards.length + reason;
}

function show(status, obstacle) {
  form.words.value = '';
  form.status.value = status;
  blocker = obstacle;
  update();
}

form.addEventListener('input', update);
form.addEventListener('submit', (event) => event.preventDefault());
form.addEventListener('reset', () => show(''));
document.addEventListener('click', ({ target }) => {
  // A link to another card must not lead to one that is hidden.
  if (target.closest('a[href^="#"]')) show('');
  const button = target.closest('[data-show], [data-blocker]');
  if (!button) return;
  show(button.dataset.show ?? '', button.dataset.blocker && button);
  form.scrollIntoView();
});
update();
`;
