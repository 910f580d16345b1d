import { type ReactNode, useRef } from 'react';

interface Props {
  takes: 'one' | 'several' | 'folder';
  extensions?: readonly string[];
  onPick(files: File[]): void;
  children: ReactNode;
}

export function FileButton({ takes, extensions, onPick, children }: Props) {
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
        multiple={takes !== 'one'}
        {...(takes === 'folder' && { webkitdirectory: '' })}
        accept={extensions?.join()}
        onChange={({ target }) => {
          onPick([...(target.files ?? [])]);
          // Clearing the input lets the user pick the same file again.
          target.value = '';
        }}
      />
    </>
  );
}
