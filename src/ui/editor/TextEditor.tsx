import { type JSX, useEffect, useEffectEvent, useState } from 'react';
import { normaliseText } from '../../formats/decode';
import { refuseForeignText } from '../../formats/foreign';
import { readTyped, understand } from '../../formats/language';
import { EXAMPLES } from '../../formats/language/examples';
import { typeset } from '../../formats/language/typeset';
import type { Reading } from '../../formats/reading';
import { editableText } from '../../formats/statement';
import { attempt, InputError } from '../../sdp/inputError';
import { authorSide, ownText } from '../../sdp/origin';
import { getState, useStore } from '../../state/store';
import { FittedTex } from '../typeset/Tex';
import { editedName, submit } from './edits';
import { CheatSheet, StandardForm } from './Folds';
import { SourceField } from './SourceField';

/** Long enough for the keys of one number to arrive together, and no longer. */
const PAUSE_MS = 150;

type Good = Reading & { tex: string };

interface Checked {
  text: string;
  error: InputError | null;
  /** From the last text that had no error. */
  good: Good | null;
}

function read(text: string): Good | InputError {
  const source = normaliseText(text);
  return attempt(() => {
    refuseForeignText(source.trimStart().slice(0, 2000));
    const understanding = understand(source);
    return {
      ...readTyped(source, editedName(getState().scene.base), understanding),
      tex: typeset(understanding),
    };
  });
}

function checkedAs(text: string, result: Good | InputError, before: Good | null): Checked {
  if (!text.trim()) return { text, error: null, good: null };
  return result instanceof InputError
    ? { text, error: result, good: before }
    : { text, error: null, good: result };
}

export function TextEditor({ draft }: { draft?: string }): JSX.Element {
  const [text, setText] = useState(() => draft ?? editableText(getState().problem, getState().scene.base));
  const [checked, setChecked] = useState(() => checkedAs(text, read(text), null));
  const writtenOut = useStore(({ problem }) => (ownText(problem) ? null : authorSide(problem)));

  function check(): void {
    if (text === checked.text) return;
    const result = read(text);
    setChecked(checkedAs(text, result, checked.good));
    submit(text, result);
  }
  const checkNow = useEffectEvent(check);
  useEffect(() => {
    const timer = setTimeout(checkNow, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  // The last keys before a reload count too.
  useEffect(() => {
    const leave = (): void => checkNow();
    addEventListener('pagehide', leave);
    return () => removeEventListener('pagehide', leave);
  }, []);

  const { error, good } = checked;
  return (
    <>
      <SourceField text={text} example={EXAMPLES[0].text} error={error} onChange={setText} onBlur={check} />
      {error && (
        <p className="field-error" role="alert">
          {error.message}
        </p>
      )}
      {writtenOut && !error && text === checked.text && (
        <p className="remark">
          {text
            ? `This is the open problem${writtenOut === 'primal' ? '’s dual' : ''}. Change it, or type your own.`
            : 'The open problem is too large to show here. Type a new one.'}
        </p>
      )}
      <select
        className="examples"
        aria-label="Worked examples"
        value=""
        onChange={({ target }) => setText(EXAMPLES[Number(target.value)].text)}
      >
        <option value="" disabled>
          Start from an example
        </option>
        {EXAMPLES.map(({ title }, k) => (
          <option key={title} value={k}>
            {title}
          </option>
        ))}
      </select>
      <div className="preview" role="group" aria-label="Preview" data-outdated={error ? true : undefined}>
        {good && <FittedTex tex={good.tex} />}
      </div>
      {good && <StandardForm problem={good.problem} />}
      <CheatSheet />
    </>
  );
}
