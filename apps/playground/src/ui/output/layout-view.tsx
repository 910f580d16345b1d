import { json as jsonLanguage } from '@codemirror/lang-json';
import { foldGutter, foldKeymap } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import { useEffect } from 'react';
import { useEditor } from '../kit/use-editor.js';

export function LayoutView({ json }: { json: string }) {
  const { parent, editor } = useEditor('Layout as JSON', '', () => [
    jsonLanguage(),
    foldGutter(),
    keymap.of(foldKeymap),
    EditorState.readOnly.of(true),
  ]);
  useEffect(() => {
    editor?.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: json } });
  }, [editor, json]);
  return <div ref={parent} className="editor" />;
}
