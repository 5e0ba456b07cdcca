import type { JSX } from 'react';

const KEYS = [
  ['Space', 'Play or pause'],
  ['← →', 'Previous or next iterate'],
  ['Page Up, Page Down', 'The same, for a clicker; in a lesson, its previous or next step'],
  ['Home, End', 'First or last iterate'],
  ['1 to 6', 'Path, Step, Map, Eigenvalues, Table, and Meaning if the problem has one'],
  ['F', 'Enlarge each figure in turn'],
  ['P', 'Start or stop presenting'],
  ['Esc', 'Close, shrink, or stop presenting'],
  [
    'Tab, then arrows',
    'Move a slider, the objective, the start, the map’s marker or the picture; faster with Shift',
  ],
  ['+ −', 'Zoom the feasible set, once it has the focus'],
  ['?', 'This list'],
];

export function Keys(): JSX.Element {
  return (
    <dl className="keys">
      {KEYS.map(([key, meaning]) => (
        <div key={key}>
          <dt>{key}</dt>
          <dd>{meaning}</dd>
        </div>
      ))}
    </dl>
  );
}
