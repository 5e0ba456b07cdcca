import { type JSX, useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import { normaliseText } from '../../formats/decode';
import { readInequality } from '../../formats/inequality/compile';
import { parseModel } from '../../formats/inequality/parse';
import { writeModel } from '../../formats/inequality/write';
import { currentModel, texModel } from '../../formats/tex';
import { InputError } from '../../sdp/inputError';
import { getState, useStore } from '../../state/store';
import { FittedTex } from '../typeset/Tex';
import { attempt, editedName, submit } from './edits';

const EXAMPLE = 'maximize x + 2y\nsubject to [1 x y; x 1 0; y 0 1] >= 0\n           x + y <= 1.2\n';
/** Long enough for the keys of one number to arrive together, and no longer. */
const PAUSE_MS = 150;
/** In coefficients. More than this is no longer a blackboard problem. */
const LARGEST_SHOWN = 400;

/** The problem as its author typed it, or else its dual written out; empty if that is too large to read. */
function currentText(): string {
  const { problem, scene } = getState();
  const { origin, shape, A } = problem;
  if (origin.form === 'inequality' && origin.text && problem === scene.base) return origin.text;
  return A.reduce((sum, { values }) => sum + values.length, shape.length) <= LARGEST_SHOWN
    ? writeModel(currentModel(problem))
    : '';
}

function Pointer({ text, error }: { text: string; error: InputError }): JSX.Element | null {
  const { line = 0, column = 0 } = error.place ?? {};
  const source = text.split('\n')[line - 1];
  if (source === undefined || column === 0) return null;
  const from = Math.max(0, column - 28);
  return (
    <pre className="pointer" aria-hidden>
      {source.slice(from, column - 1)}
      <mark>{source[column - 1] ?? ' '}</mark>
      {source.slice(column, from + 44)}
    </pre>
  );
}

export function TextEditor({ draft }: { draft?: string }): JSX.Element {
  const [text, setText] = useState(() => draft ?? currentText());
  const [checked, setChecked] = useState(text);
  const isWrittenOut = useStore(({ problem }) => problem.origin.form !== 'inequality');
  const field = useRef<HTMLTextAreaElement>(null);

  const outcome = useMemo(() => {
    const source = normaliseText(checked);
    return checked.trim() ? attempt(() => readInequality(source, '') && texModel(parseModel(source))) : '';
  }, [checked]);
  const [preview, setPreview] = useState('');
  if (typeof outcome === 'string' && outcome !== preview) setPreview(outcome);

  const check = useEffectEvent(() => {
    if (text === checked) return;
    setChecked(text);
    submit(
      text,
      attempt(() => readInequality(normaliseText(text), editedName(getState().scene.base))),
    );
  });
  useEffect(() => {
    const timer = setTimeout(check, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  // The last keys before a reload or a closed editor count too.
  useEffect(() => {
    const leave = (): void => check();
    const element = field.current!;
    addEventListener('pagehide', leave);
    element.addEventListener('blur', leave);
    return () => {
      removeEventListener('pagehide', leave);
      element.removeEventListener('blur', leave);
    };
  }, []);

  const error = outcome instanceof InputError ? outcome : null;
  return (
    <>
      <textarea
        ref={field}
        className="code"
        aria-label="Problem text"
        aria-invalid={error !== null}
        rows={8}
        wrap="off"
        spellCheck={false}
        autoCapitalize="off"
        autoCorrect="off"
        placeholder={EXAMPLE}
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      {error && (
        <div className="field-error">
          <p role="alert">{error.message}</p>
          <Pointer text={checked} error={error} />
        </div>
      )}
      {isWrittenOut && !error && text === checked && (
        <p className="remark">
          {text
            ? 'This is the open problem’s dual. Change it, or type your own.'
            : 'The open problem is too large to show here. Type a new one.'}
        </p>
      )}
      <div className="preview" role="group" aria-label="Preview" data-outdated={error ? true : undefined}>
        {preview && <FittedTex tex={preview} />}
      </div>
      <details>
        <summary>What can be typed</summary>
        <p className="remark">
          <code>maximize</code> or <code>minimize</code>, then one constraint a line, with <code>&gt;=</code>,{' '}
          <code>&lt;=</code> or <code>=</code>. Between matrices the first two mean semidefinite. Matrices are
          written as in MATLAB, <code>[1 x; x 1/2]</code>, and <code>I</code> is the identity. A{' '}
          <code>#</code> starts a comment.
        </p>
        <button type="button" className="link" onClick={() => setText(EXAMPLE)}>
          Start from an example
        </button>
      </details>
    </>
  );
}
