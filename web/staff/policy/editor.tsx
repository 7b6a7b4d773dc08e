import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { yaml } from '@codemirror/lang-yaml';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { EditorState, type Text } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { type ReactNode, type Ref, useEffect, useEffectEvent, useImperativeHandle, useRef, useState } from 'react';
import type { PolicyFault } from '../../../client/index.js';

const colours = HighlightStyle.define([
  { tag: tags.propertyName, color: 'var(--info)' },
  { tag: tags.string, color: 'var(--good)' },
  { tag: [tags.comment, tags.punctuation], color: 'var(--dimmed)' },
]);

const theme = EditorView.theme({
  '&': { height: '100%', fontSize: '0.8125rem' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--mantine-font-family-monospace)', lineHeight: '1.6' },
  '.cm-content': { padding: '0.5rem 0', caretColor: 'var(--mantine-color-text)' },
  // A wrapped line must not look like a key at the top level.
  '.cm-line': { paddingLeft: 'calc(6ch + 6px)', textIndent: '-6ch' },
  '.cm-placeholder': { color: 'var(--dimmed)', textIndent: '0' },
  '.cm-gutters': { border: 'none', backgroundColor: 'var(--page)', color: 'var(--dimmed)' },
  '.cm-tooltip': { maxWidth: '28rem', border: '1px solid var(--line)', backgroundColor: 'var(--surface)' },
});

/** Tab is left to the browser, so that the keyboard can leave the editor. */
const extensions = [
  lineNumbers(),
  lintGutter(),
  history(),
  highlightSpecialChars(),
  EditorView.lineWrapping,
  yaml(),
  syntaxHighlighting(colours),
  theme,
  placeholder('# For example:\nrequirements:\n  - { key: website, type: url, label: Website }'),
  keymap.of([...defaultKeymap, ...historyKeymap]),
  EditorView.contentAttributes.of({ 'aria-label': 'Policy text', tabindex: '0' }),
];

/** A fault points at a key, but the key or its value may be wrong, so both are marked. */
function rangeOf(text: Text, { line, column }: PolicyFault): { from: number; to: number } {
  const row = text.line(Math.max(1, Math.min(line, text.lines)));
  const from = Math.min(row.from + Math.max(column - 1, 0), row.to);
  const [words = ''] = /^(?:[\w$-]+: +[^,}#]*[^\s,}#]|\S*)/.exec(text.sliceString(from, row.to)) ?? [];
  return { from, to: from + words.length };
}

export interface EditorHandle {
  goTo(fault: PolicyFault): void;
  /** Replaces the whole text, as one step that Undo takes back. */
  replace(source: string): void;
}

interface EditorProps {
  ref: Ref<EditorHandle>;
  initial: string;
  /** The faults of the current text. While they are unknown, the earlier marks move with the typing. */
  faults?: PolicyFault[];
  onChange(source: string): void;
}

export function Editor({ ref, initial, faults, onChange }: EditorProps): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const [doc] = useState(initial);
  const changed = useEffectEvent(onChange);

  useEffect(() => {
    const listener = EditorView.updateListener.of(
      ({ docChanged, state }) => docChanged && changed(state.doc.toString()),
    );
    const state = EditorState.create({ doc, extensions: [extensions, listener] });
    const view = (editor.current = new EditorView({ state, parent: parent.current as HTMLElement }));
    return () => view.destroy();
  }, [doc]);

  useEffect(() => {
    const view = editor.current;
    if (!view || !faults) return;
    const marks = faults.map((fault) => ({
      ...rangeOf(view.state.doc, fault),
      severity: 'error' as const,
      message: fault.message,
    }));
    view.dispatch(setDiagnostics(view.state, marks));
  }, [faults]);

  useImperativeHandle(ref, () => ({
    goTo(fault) {
      const view = editor.current as EditorView;
      const { to } = rangeOf(view.state.doc, fault);
      view.dispatch({ selection: { anchor: to }, effects: EditorView.scrollIntoView(to, { y: 'center' }) });
      view.focus();
    },
    replace(insert) {
      const view = editor.current as EditorView;
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert },
        selection: { anchor: 0 },
        scrollIntoView: true,
      });
    },
  }));

  return <div ref={parent} className="policy-editor" />;
}
