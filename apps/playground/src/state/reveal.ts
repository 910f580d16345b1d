import { flushSync } from 'react-dom';
import { getState, setState } from './store.js';

const HIGHLIGHT = [
  { boxShadow: '0 0 0 5px var(--accent)' },
  { boxShadow: '0 0 0 5px transparent' },
];

/** Takes the user to the element whose `data-control` a remedy has named. */
export function reveal(control: string): void {
  const { capabilities, format } = getState();
  const formats = capabilities.options.find(({ name }) => name === control)?.formats ?? [];
  flushSync(() => {
    if (control === 'sample') setState({ pane: 'report', inputView: 'rows' });
    else if (control !== 'library') setState({ pane: 'settings' });
    if (formats[0] && !formats.includes(format)) setState({ format: formats[0] });
  });
  const element = document.querySelector<HTMLElement>(`[data-control~="${CSS.escape(control)}"]`);
  if (!element) return;
  element.closest('details')?.setAttribute('open', '');
  element.scrollIntoView({ block: 'center' });
  element.querySelector<HTMLElement>('input:not([hidden]), select, button')?.focus();
  element.animate(HIGHLIGHT, 1200);
}
