import { range } from 'd3-array';
import type { ClipboardEvent, CSSProperties, JSX, KeyboardEvent } from 'react';
import { cellValue } from '../../formats/grid';
import { type Block, storageIndex } from '../../linalg/shape';

interface CellProps {
  label: string;
  text: string;
  onType(text: string): void;
  onPaste(text: string): void;
}

export function Cell({ label, text, onType, onPaste }: CellProps): JSX.Element {
  function paste(event: ClipboardEvent): void {
    const pasted = event.clipboardData.getData('text/plain');
    if (cellValue(pasted) !== null && !/\d,\d{3}\b/.test(pasted)) return;
    event.preventDefault();
    onPaste(pasted);
  }
  return (
    <input
      type="text"
      className="cell"
      autoComplete="off"
      aria-label={label}
      aria-invalid={cellValue(text) === null}
      data-zero={cellValue(text) === 0 || undefined}
      value={text}
      onChange={({ target }) => onType(target.value)}
      onFocus={({ target }) => target.select()}
      onPaste={paste}
    />
  );
}

interface Props {
  name: string;
  block: Block;
  cells: string[];
  onType(i: number, j: number, text: string): void;
  onPaste(text: string): void;
}

/** A dense block as a square of cells, and a diagonal one as a row. */
export function BlockCells({ name, block, cells, onType, onPaste }: Props): JSX.Element {
  const { size, isDiagonal } = block;
  const places = range(size).flatMap((i) => (isDiagonal ? [[i, i]] : range(size).map((j) => [i, j])));

  function moveFocus(event: KeyboardEvent): void {
    const step = { ArrowUp: -size, ArrowDown: size, Enter: isDiagonal ? 1 : size }[event.key];
    if (!step) return;
    event.preventDefault();
    const inputs = [...event.currentTarget.querySelectorAll('input')];
    inputs[inputs.indexOf(event.target as HTMLInputElement) + step]?.focus();
  }

  return (
    <div className="cells" style={{ '--columns': size } as CSSProperties} onKeyDown={moveFocus}>
      {places.map(([i, j]) => (
        <Cell
          key={`${i} ${j}`}
          label={`${name}, row ${i + 1}, column ${j + 1}`}
          text={cells[storageIndex(block, i, j)]}
          onType={(text) => onType(i, j, text)}
          onPaste={onPaste}
        />
      ))}
    </div>
  );
}
