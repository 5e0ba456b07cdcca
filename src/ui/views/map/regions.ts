import { MAP_COLUMNS, MAP_ROWS, type MapCell, type Outcome } from '../../../analysis/parameterMap';

export const OUTCOME_NAMES: Record<Outcome, string> = {
  certified: 'certified',
  inside: 'stayed in the cone',
  returned: 'left it and came back',
  'wrong-root': 'wrong root',
  missed: 'ends off the optimum',
  failed: 'never reaches ε',
  'not-run': 'predicted, not run',
  unknown: 'too long to run',
  'no-start': 'cannot start',
};

/** The cell that is shown at each position, by row and then column. Finer cells arrive later, and cover coarser ones. */
export type CellGrid = (MapCell | undefined)[][];

export function gridOf(cells: readonly MapCell[]): CellGrid {
  const grid: CellGrid = Array.from({ length: MAP_ROWS }, () =>
    Array<MapCell | undefined>(MAP_COLUMNS).fill(undefined),
  );
  for (const cell of cells) {
    for (let row = cell.row; row < cell.row + cell.span; row++)
      grid[row].fill(cell, cell.column, cell.column + cell.span);
  }
  return grid;
}

/** SVG paths in grid units, one for each class of cell, with neighbours in a row merged. */
export function patches(grid: CellGrid, classify: (cell: MapCell) => string | null): [string, string][] {
  const paths = new Map<string, string>();
  grid.forEach((cells, row) => {
    const classes = cells.map((cell) => (cell ? classify(cell) : null));
    let from = 0;
    classes.forEach((name, column) => {
      if (name === classes[column + 1]) return;
      if (name !== null) paths.set(name, `${paths.get(name) ?? ''}M${from},${row}H${column + 1}v1H${from}Z`);
      from = column + 1;
    });
  });
  return [...paths];
}

/** The edges between cells of different outcomes, as segments in grid units. */
export function borders(grid: CellGrid): [column: number, row: number][][] {
  const edges: [number, number][][] = [];
  grid.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      const differs = (other: MapCell | undefined): boolean =>
        Boolean(cell && other && other.outcome !== cell.outcome);
      if (differs(cells[column + 1]))
        edges.push([
          [column + 1, row],
          [column + 1, row + 1],
        ]);
      if (differs(grid[row + 1]?.[column]))
        edges.push([
          [column, row + 1],
          [column + 1, row + 1],
        ]);
    }),
  );
  return edges;
}

/** For each outcome, the middle of its largest rectangle, and that rectangle's area. */
export function heartlands(grid: CellGrid): Map<Outcome, { column: number; row: number; area: number }> {
  const best = new Map<Outcome, { column: number; row: number; area: number }>();
  const heights = Array<number>(MAP_COLUMNS).fill(0);
  grid.forEach((cells, row) => {
    cells.forEach(
      (cell, column) =>
        (heights[column] = cell?.outcome === grid[row - 1]?.[column]?.outcome ? heights[column] + 1 : 1),
    );
    cells.forEach((cell, last) => {
      for (let first = last, height = Infinity; cell && cells[first]?.outcome === cell.outcome; first--) {
        height = Math.min(height, heights[first]);
        const area = height * (last - first + 1);
        if (area > (best.get(cell.outcome)?.area ?? 0))
          best.set(cell.outcome, { column: (first + last + 1) / 2, row: row + 1 - height / 2, area });
      }
    });
  });
  return best;
}
