import { type JSX, useState } from 'react';
import type { Field } from '../../formats/link/fields';
import { quote } from '../../text/numbers';

interface Props {
  label: string;
  field: Field<number>;
  value: number;
  onChange(value: number): void;
}

/** Commits on Enter or on leaving. Text that is refused stays, with the reason, until it is mended or escaped. */
export function NumberField({ label, field, value, onChange }: Props): JSX.Element {
  const [typed, setTyped] = useState<{ text: string; over: number; isRefused: boolean } | null>(null);
  // When the value moves by other means, what was typed over the old one no longer applies.
  if (typed && typed.over !== value) setTyped(null);

  function commit(): void {
    if (!typed) return;
    const parsed = field.parse(typed.text);
    setTyped(parsed === undefined ? { ...typed, isRefused: true } : null);
    if (parsed !== undefined && parsed !== value) onChange(parsed);
  }

  return (
    <>
      <input
        className="number"
        type="text"
        autoComplete="off"
        spellCheck={false}
        aria-label={`${label} value`}
        aria-invalid={typed?.isRefused}
        value={typed?.text ?? field.format(value)}
        onChange={({ target }) => setTyped({ text: target.value, over: value, isRefused: false })}
        onBlur={commit}
        onKeyDown={({ key }) => (key === 'Enter' ? commit() : key === 'Escape' && setTyped(null))}
      />
      {typed?.isRefused && (
        <p className="field-error" role="alert">
          {label} must be {field.expects}, not {quote(typed.text)}.
        </p>
      )}
    </>
  );
}
