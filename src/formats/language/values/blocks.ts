import { InputError, type Place, placing } from '../../../sdp/inputError';
import { plural } from '../../../text/numbers';
import { spend } from '../../model/budget';
import { adjoint, describeSize, isScalar, isZeroScalar, sized, sizeOf, spread, type Value } from './value';

/** Null is `*`, the mirror image of the cell across the diagonal. */
export interface Cell {
  value: Value | null;
  place: Place;
}

/** A 0 or an I takes its size from the blocks beside it. */
function hasSize(value: Value): boolean {
  return !value.fill && !isZeroScalar(value);
}

function mirrored(cells: readonly Cell[][]): Value[][] {
  return cells.map((row, i) =>
    row.map(({ value, place }, j) => {
      const image = value ? null : cells[j]?.[i]?.value;
      if (value ?? image) return value ?? adjoint(image!);
      throw new InputError('a * stands for the entry across the diagonal, but there is none there.', place);
    }),
  );
}

/** The matrix that a bracket holds, whose cells may be blocks. */
export function assemble(cells: readonly Cell[][]): Value {
  const grid = mirrored(cells);
  if (grid.length === 1 && grid[0].length === 1) return grid[0][0];
  const isGrid = grid.every((row) => row.length === grid[0].length);
  const across = grid.map((row) => row.find(hasSize)?.rows.length);
  const down = grid[0].map((_, j) =>
    isGrid ? grid.find((row) => hasSize(row[j]))?.[j].rows[0].length : undefined,
  );
  const identityIn = (row: Value[]): number => row.findIndex(({ fill }, j) => fill === 'identity' && down[j]);
  const heights = grid.map(
    (row, i) => across[i] ?? down[identityIn(row)] ?? (grid.length === row.length ? down[i] : undefined),
  );
  const widths = down.map(
    (width, j) =>
      width ??
      (isGrid
        ? (heights[grid.findIndex((row) => row[j].fill === 'identity')] ??
          (grid.length === down.length ? heights[j] : undefined))
        : undefined),
  );

  const bands = grid.map((row, i) => {
    const blocks = row.map((value, j) => {
      const { place } = cells[i][j];
      if (value.fill && heights[i] === undefined && value.fill !== 'row') placing(place, () => sized(value));
      const height = heights[i] ?? 1;
      const width = value.fill === 'identity' ? height : value.fill === 'column' ? 1 : (widths[j] ?? 1);
      const block = hasSize(value) ? value : spread(value, height, width);
      if (block.rows.length === height) return block;
      const advice =
        isScalar(value) || height === 1
          ? ' A multiple of the identity is written t*I; without commas, a space starts a new entry.'
          : '';
      throw new InputError(
        `this block is ${describeSize(value)}, but the one beside it has ${plural(height, 'row')}.${advice}`,
        place,
      );
    });
    spend(blocks.reduce((sum, block) => sum + sizeOf(block)[0] * sizeOf(block)[1], 0));
    return blocks[0].rows.map((_, k) => blocks.flatMap(({ rows }) => rows[k]));
  });
  const ragged = bands.findIndex((band) => band[0].length !== bands[0][0].length);
  if (ragged < 0) return { rows: bands.flat() };
  const advice = isGrid ? '' : ' Without commas, each space starts a new entry.';
  const lengths = [ragged, 0].map((i) => plural(bands[i][0].length, 'entry', 'entries'));
  throw new InputError(
    `row ${ragged + 1} has ${lengths[0]}, but row 1 has ${lengths[1]}.${advice}`,
    cells[ragged][0].place,
  );
}
