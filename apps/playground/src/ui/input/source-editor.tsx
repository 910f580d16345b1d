import { history, historyKeymap } from '@codemirror/commands';
import { type Diagnostic as Mark, lintGutter, setDiagnostics } from '@codemirror/lint';
import { Compartment, EditorState, type Text } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import type { Diagnostic, Position } from '@dw2doc/core';
import { useEffect, useRef } from 'react';
import { plainText, remedyOnPage, textOnPage } from '../../model/page-words.js';
import { positionOf, useDiagnostics } from '../../state/diagnostics.js';
import { type Focus, getState, useStore } from '../../state/store.js';
import { useEditor } from '../kit/use-editor.js';
import { srdLanguage } from './srd-language.js';

interface Props {
  text: string;
  /** Without this handler, the text cannot be changed. */
  onChange?(text: string): void;
}

const TOKEN = /^("(~.|[^"~])*"|[\w.]+(=("(~.|[^"~])*"|[\w.-]*))?|.)/;
const MAX_MARK_LENGTH = 200;
const WRAPPING = new Compartment();

export function SourceEditor({ text, onChange }: Props) {
  const { parent, editor } = useEditor('Source', text, () => [
    srdLanguage,
    history(),
    keymap.of(historyKeymap),
    lintGutter(),
    WRAPPING.of([]),
    EditorState.readOnly.of(!onChange),
    EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged) onChange?.(state.doc.toString());
    }),
  ]);
  const wraps = useStore(({ wrapsSource }) => wrapsSource);
  useEffect(() => {
    editor?.dispatch({ effects: WRAPPING.reconfigure(wraps ? EditorView.lineWrapping : []) });
  }, [editor, wraps]);
  useMarks(editor);
  useFocus(editor);
  return <div ref={parent} className="editor" />;
}

function useMarks(editor: EditorView | undefined): void {
  const diagnostics = useDiagnostics();
  useEffect(() => {
    if (!editor) return;
    const marks = diagnostics.flatMap((diagnostic) => markOf(diagnostic, editor.state.doc) ?? []);
    editor.dispatch(setDiagnostics(editor.state, marks));
  }, [editor, diagnostics]);
}

function markOf(diagnostic: Diagnostic, doc: Text): Mark | undefined {
  const { place, severity, code, message, remedy } = diagnostic;
  const position = positionOf(place, getState());
  if (!position) return undefined;
  const kind = severity === 'note' ? 'info' : severity;
  const { capabilities } = getState();
  const lines = [textOnPage(message, capabilities), remedyOnPage(code, remedy, capabilities)];
  const text = lines.map(plainText).join('\n');
  return { ...tokenAt(position, doc), severity: kind, message: text, source: code };
}

/** Selects the place that the user was led to, as soon as it is known where that is. */
function useFocus(editor: EditorView | undefined): void {
  const focus = useStore((state) => state.focus);
  const controls = useStore(({ preview }) => preview?.facts?.controls);
  const shown = useRef<Focus>(undefined);
  useEffect(() => {
    if (!editor || !focus || shown.current === focus) return;
    const { line, column = 1, control = '', takesKeyboard } = focus;
    const position = line === undefined ? controls?.get(control) : { line, column };
    if (!position) return;
    shown.current = focus;
    const { from, to } = tokenAt(position, editor.state.doc);
    editor.dispatch({
      selection: { anchor: to, head: from },
      effects: EditorView.scrollIntoView(from, { y: 'center', xMargin: 120 }),
    });
    if (takesKeyboard) editor.focus();
  }, [editor, focus, controls]);
}

function tokenAt({ line: number, column }: Position, doc: Text) {
  const line = doc.line(Math.min(Math.max(1, number), doc.lines));
  const from = Math.min(line.from + column - 1, line.to);
  const ahead = doc.sliceString(from, Math.min(line.to, from + MAX_MARK_LENGTH));
  return { from, to: from + (TOKEN.exec(ahead)?.[0].length ?? 0) };
}
