import {
  acceptCompletion,
  autocompletion,
  moveCompletionSelection,
  selectedCompletion,
} from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { bracketMatching, syntaxHighlighting } from '@codemirror/language';
import { type Diagnostic, setDiagnostics } from '@codemirror/lint';
import { Compartment, type Text } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { type JSX, useEffect, useEffectEvent, useRef, useState } from 'react';
import type { InputError } from '../../sdp/inputError';
import { complete, language } from './languageSupport';

interface Props {
  text: string;
  /** Shown while the field is empty. */
  example: string;
  error: InputError | null;
  onChange(text: string): void;
  onBlur(): void;
}

const validity = new Compartment();

/** Enter always starts a line unless a completion was picked, so Tab takes the first. */
function takeCompletion(view: EditorView): boolean {
  if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view);
  return acceptCompletion(view);
}

function diagnosticOf({ place, message }: InputError, doc: Text): Diagnostic[] {
  if (!place || place.line > doc.lines) return [];
  const line = doc.line(place.line);
  const from = Math.min(line.from + (place.column ?? 1) - 1, line.to);
  const to = place.column ? Math.min(from + (place.length ?? 1), line.to) : line.to;
  // What is missing at the end of a line is marked on its last character.
  return [{ from: Math.max(line.from, Math.min(from, to - 1)), to, severity: 'error', message }];
}

/** The text of a problem, with highlighting, completion, and its error underlined. */
export function SourceField({ text, example, error, onChange, onBlur }: Props): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const [initial] = useState(text);
  const changed = useEffectEvent(onChange);
  const left = useEffectEvent(onBlur);

  useEffect(() => {
    const editor = new EditorView({
      parent: holder.current!,
      doc: initial,
      extensions: [
        history(),
        lineNumbers(),
        bracketMatching(),
        language,
        syntaxHighlighting(classHighlighter),
        autocompletion({ override: [complete], selectOnOpen: false, icons: false, interactionDelay: 0 }),
        keymap.of([{ key: 'Tab', run: takeCompletion }, ...defaultKeymap, ...historyKeymap]),
        placeholder(example),
        EditorView.contentAttributes.of({ 'aria-label': 'Problem text', tabindex: '0' }),
        validity.of([]),
        EditorView.updateListener.of(({ docChanged, state }) => docChanged && changed(state.doc.toString())),
        EditorView.domEventHandlers({
          blur: () => left(),
          // A dropped file is opened by the page, as anywhere else.
          drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length),
        }),
      ],
    });
    view.current = editor;
    return () => editor.destroy();
  }, [initial, example]);

  useEffect(() => {
    const { state } = view.current!;
    if (text !== state.doc.toString())
      view.current!.dispatch({
        changes: { from: 0, to: state.doc.length, insert: text },
        annotations: isolateHistory.of('full'),
      });
  }, [text]);

  useEffect(() => {
    const { state } = view.current!;
    const attributes = EditorView.contentAttributes.of({ 'aria-invalid': String(error !== null) });
    view.current!.dispatch(setDiagnostics(state, error ? diagnosticOf(error, state.doc) : []), {
      effects: validity.reconfigure(attributes),
    });
  }, [error]);

  return <div ref={holder} className="source code" />;
}
