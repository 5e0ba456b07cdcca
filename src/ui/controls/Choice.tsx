import { type JSX, useId } from 'react';

interface Props<Name extends string> {
  label: string;
  value: Name;
  options: Partial<Record<Name, { label: string; description?: string; isUnavailable?: boolean }>>;
  onChange(value: Name): void;
}

export function Choice<Name extends string>({ label, value, options, onChange }: Props<Name>): JSX.Element {
  const id = useId();
  return (
    <div className="choice">
      <label htmlFor={id}>{label}</label>
      <select
        id={id}
        value={value}
        title={options[value]?.description}
        onChange={({ target }) => onChange(target.value as Name)}
      >
        {(Object.keys(options) as Name[]).map((name) => (
          <option
            key={name}
            value={name}
            title={options[name]!.description}
            disabled={options[name]!.isUnavailable}
          >
            {options[name]!.label}
          </option>
        ))}
      </select>
    </div>
  );
}
