import { type ReactNode, useRef } from 'react';

interface Props {
  /** With these, it takes one file that has one of them. */
  extensions?: readonly string[];
  onPick(files: File[]): void;
  children: ReactNode;
}

export function FileButton({ extensions, onPick, children }: Props) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" onClick={() => input.current?.click()}>
        {children}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        multiple={!extensions}
        accept={extensions?.join()}
        onChange={({ target }) => {
          onPick([...(target.files ?? [])]);
          // Or the same file could not be picked again.
          target.value = '';
        }}
      />
    </>
  );
}
