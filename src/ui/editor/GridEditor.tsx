import { type JSX, type KeyboardEvent, useMemo, useState } from 'react';
import {
  fitsGrid,
  type Grid,
  gridOf,
  matrixName,
  problemFromGrid,
  withBlockSize,
  withEntries,
  withNewBlock,
  withNewConstraint,
  withoutBlock,
  withoutConstraint,
} from '../../formats/grid';
import type { Reading } from '../../formats/reading';
import { createShape } from '../../linalg/shape';
import { attempt, InputError } from '../../sdp/inputError';
import { getState } from '../../state/store';
import { IconButton } from '../Icon';
import { Rich } from '../typeset/Rich';
import { BlockCells, Cell } from './BlockCells';
import { paste, type Question } from './paste';
import { editedName, submit } from './edits';

interface History {
  grids: Grid[];
  at: number;
  /** Keys typed into one cell make one step to undo. */
  lastCell: string | null;
}

const MAX_HISTORY = 200;

function Action({
  label,
  onClick,
  isDisabled,
}: {
  label: string;
  onClick(): void;
  isDisabled?: boolean;
}): JSX.Element {
  return (
    <button type="button" className="outlined" disabled={isDisabled} onClick={onClick}>
      {label}
    </button>
  );
}

export function GridEditor({ draft }: { draft?: Grid }): JSX.Element {
  const [first] = useState(() => {
    const { problem } = getState();
    return draft ?? (fitsGrid(problem.shape.sizes, problem.A.length) ? gridOf(problem) : null);
  });
  return first ? (
    <Sheets first={first} />
  ) : (
    <p className="remark">
      This problem is too large for the grid. Export it, edit the file, and open it again.
    </p>
  );
}

function Sheets({ first }: { first: Grid }): JSX.Element {
  const [{ grids, at, lastCell }, setHistory] = useState<History>({ grids: [first], at: 0, lastCell: null });
  const [chosen, setChosen] = useState(0);
  const [obstacle, setObstacle] = useState<Question | InputError | null>(null);
  // Undoing back to the start must also bring back the author's names.
  const [like] = useState(() => getState().problem);
  const grid = grids[at];
  const position = Math.min(chosen, grid.b.length);
  const name = matrixName(position);
  const { blocks } = createShape(grid.sizes);
  const invalid = useMemo(() => attempt(() => problemFromGrid(grid, like)), [grid, like]);

  function show(history: History): void {
    const next = history.grids[history.at];
    setHistory(history);
    setObstacle(null);
    submit(
      next,
      attempt((): Reading => ({
        problem: problemFromGrid(next, { ...like, name: editedName(getState().scene.base) }),
        warnings: [],
      })),
    );
  }

  function edit(change: () => Grid | Question, cell: string | null = null): void {
    const result = attempt(change);
    if (result instanceof InputError || 'answers' in result) return setObstacle(result);
    const kept = [...grids.slice(0, cell !== null && cell === lastCell ? at : at + 1), result].slice(
      -MAX_HISTORY,
    );
    show({ grids: kept, at: kept.length - 1, lastCell: cell });
  }

  function travel(steps: number): void {
    if (grids[at + steps]) show({ grids, at: at + steps, lastCell: null });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
    event.preventDefault();
    travel(key === 'y' || event.shiftKey ? 1 : -1);
  }

  const error =
    obstacle instanceof InputError
      ? `Nothing was changed: ${obstacle.message}`
      : invalid instanceof InputError && invalid.message;
  return (
    <div className="sheets" onKeyDown={onKeyDown}>
      <div className="buttons">
        <div className="matrix-picker" role="group" aria-label="Matrix">
          {grid.matrices.map((_, i) => (
            <button key={i} type="button" aria-pressed={i === position} onClick={() => setChosen(i)}>
              <Rich text={matrixName(i)} />
            </button>
          ))}
        </div>
        <span className="spacer" />
        <Action label="Undo" isDisabled={at === 0} onClick={() => travel(-1)} />
        <Action label="Redo" isDisabled={at === grids.length - 1} onClick={() => travel(1)} />
      </div>
      {error && (
        <p className="field-error" role="alert">
          {error}
        </p>
      )}
      {obstacle && 'answers' in obstacle && (
        <div className="question">
          <p role="alert">{obstacle.text}</p>
          <div className="buttons">
            {obstacle.answers.map(({ label, resolve }) => (
              <Action key={label} label={label} onClick={() => edit(resolve)} />
            ))}
            <Action label="Cancel" onClick={() => setObstacle(null)} />
          </div>
        </div>
      )}
      {blocks.map((block, index) => {
        const signed = grid.sizes[index];
        const resize = (change: number): void =>
          edit(() => withBlockSize(grid, index, signed + change * Math.sign(signed)));
        return (
          <div key={index}>
            <div className="buttons remark">
              Block {index + 1}:{' '}
              {signed < 0 ? `diagonal, order ${block.size}` : `${block.size} × ${block.size}`}
              <IconButton icon="plus" label={`Enlarge block ${index + 1}`} onClick={() => resize(1)} />
              {block.size > 1 && (
                <IconButton icon="minus" label={`Shrink block ${index + 1}`} onClick={() => resize(-1)} />
              )}
              {blocks.length > 1 && (
                <IconButton
                  icon="close"
                  label={`Remove block ${index + 1}`}
                  onClick={() => edit(() => withoutBlock(grid, index))}
                />
              )}
            </div>
            <BlockCells
              name={blocks.length > 1 ? `${name}, block ${index + 1}` : name}
              block={block}
              cells={grid.matrices[position]}
              onType={(i, j, text) =>
                edit(
                  () => withEntries(grid, position, index, [[i, j, text]]),
                  `${position} ${index} ${i} ${j}`,
                )
              }
              onPaste={(text) => edit(() => paste(grid, { position, block: index }, text))}
            />
          </div>
        );
      })}
      <div className="buttons" role="group" aria-label="Right-hand side">
        <Rich text="b =" />
        {grid.b.map((text, i) => (
          <Cell
            key={i}
            label={`b, entry ${i + 1}`}
            text={text}
            onType={(typed) => edit(() => ({ ...grid, b: grid.b.with(i, typed) }), `b ${i}`)}
            onPaste={(pasted) => edit(() => paste(grid, 'b', pasted))}
          />
        ))}
      </div>
      <div className="buttons">
        <Action
          label="Add a constraint"
          onClick={() => {
            edit(() => withNewConstraint(grid));
            setChosen(grid.matrices.length);
          }}
        />
        {position > 0 && (
          <Action
            label={`Remove constraint ${position}`}
            onClick={() => edit(() => withoutConstraint(grid, position))}
          />
        )}
        <Action label="Add a block" onClick={() => edit(() => withNewBlock(grid, 2))} />
        <Action label="Add a diagonal block" onClick={() => edit(() => withNewBlock(grid, -1))} />
      </div>
      <p className="remark">
        <Rich text="Minimise ⟨C,X⟩ with ⟨Aᵢ,X⟩ = bᵢ and X ⪰ 0. Paste into any cell a whole matrix from MATLAB, NumPy, Julia, LaTeX or a spreadsheet." />
      </p>
    </div>
  );
}
