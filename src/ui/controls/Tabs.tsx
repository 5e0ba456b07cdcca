import type { JSX, KeyboardEvent } from 'react';

interface Props<Name extends string> {
  label: string;
  tabs: [Name, string][];
  selected: Name;
  onSelect(name: Name): void;
}

export function Tabs<Name extends string>({ label, tabs, selected, onSelect }: Props<Name>): JSX.Element {
  function move(event: KeyboardEvent): void {
    const count = { ArrowLeft: tabs.length - 1, ArrowRight: 1 }[event.key];
    if (!count) return;
    event.preventDefault();
    const position = (tabs.findIndex(([name]) => name === selected) + count) % tabs.length;
    onSelect(tabs[position][0]);
    (event.currentTarget.children[position] as HTMLElement).focus();
  }
  return (
    <div className="tabs" role="tablist" aria-label={label} onKeyDown={move}>
      {tabs.map(([name, text]) => (
        <button
          key={name}
          type="button"
          role="tab"
          aria-selected={name === selected}
          tabIndex={name === selected ? 0 : -1}
          onClick={() => onSelect(name)}
        >
          {text}
        </button>
      ))}
    </div>
  );
}
