import { type ReactNode, useRef, useState } from 'react';
import { Icon } from './icon.js';

interface Props {
  id: string;
  text: string;
  /** These stand between the text and the button. */
  children?: ReactNode;
}

/** Shows a line of text with a button that copies it. */
export function CopyField({ id, text, children }: Props) {
  const field = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string>();

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setCopied(text);
    } catch {
      // Over plain HTTP a page has no clipboard, but the user can still copy a selection.
      field.current?.select();
    }
  }

  return (
    <>
      <input ref={field} id={id} readOnly value={text} />
      {children}
      <button type="button" className="copy" onClick={() => void copy()}>
        <Icon name={copied === text ? 'done' : 'copy'} />
        <span aria-live="polite">{copied === text ? 'Copied' : 'Copy'}</span>
      </button>
    </>
  );
}
