import { defaultKeymap } from '@codemirror/commands';
import { bracketMatching, syntaxHighlighting } from '@codemirror/language';
import { searchKeymap } from '@codemirror/search';
import type { Extension } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { tagHighlighter, tags } from '@lezer/highlight';
import { useEffect, useRef, useState } from 'react';

/** The style sheet gives the colours, so that they follow the theme. */
const HIGHLIGHTS = tagHighlighter([
  { tag: tags.keyword, class: 'code-keyword' },
  { tag: tags.propertyName, class: 'code-property' },
  { tag: tags.string, class: 'code-string' },
  { tag: tags.special(tags.string), class: 'code-expression' },
  { tag: [tags.number, tags.bool, tags.null], class: 'code-number' },
  { tag: tags.comment, class: 'code-comment' },
]);

/** Puts a CodeMirror editor in `parent`. The text and the extensions are read once. */
export function useEditor(label: string, text: string, extensions: () => Extension) {
  const parent = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<EditorView>();
  useEffect(() => {
    const created = new EditorView({
      parent: parent.current ?? undefined,
      doc: text,
      extensions: [
        extensions(),
        lineNumbers(),
        highlightActiveLine(),
        highlightSpecialChars(),
        bracketMatching(),
        syntaxHighlighting(HIGHLIGHTS),
        keymap.of([...defaultKeymap, ...searchKeymap]),
        EditorView.contentAttributes.of({ 'aria-label': label }),
      ],
    });
    setEditor(created);
    return () => created.destroy();
  }, []);
  return { parent, editor };
}
