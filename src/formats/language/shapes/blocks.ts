import { isZeroLiteral, type Node } from '../syntax/tree';
import { Extent, type Shape } from './shape';
import type { Walker } from './walker';

/** Blocks in a row have one height, and blocks in a column one width. */
export function shapeOfBlocks(walker: Walker, { args: rows }: Node): Shape {
  const isGrid = rows.every(({ args }) => args.length === rows[0].args.length);
  const heights = rows.map(() => new Extent());
  const widths = rows[0].args.map(() => new Extent());
  rows.forEach(({ args }, i) =>
    args.forEach((cell, j) => {
      if (cell.kind === 'mirror' || isZeroLiteral(cell)) return;
      const shape = walker.shapeOf(cell);
      heights[i].unify(shape.rows);
      if (isGrid || i === 0) widths[j].unify(shape.columns);
    }),
  );
  const squareDiagonal = (): boolean => {
    if (rows.length === widths.length) heights.forEach((height, i) => height.unify(widths[i]));
    return true;
  };
  const all = [...heights, ...widths];
  const isData = rows.every(({ args }) =>
    args.every((cell) => isZeroLiteral(cell) || cell.kind === 'mirror' || isNumber(cell)),
  );
  const rest = (): boolean =>
    all.filter((extent) => extent.size === null && !extent.isMany).map((extent) => extent.fix(1)).length > 0;
  if (isData) rest();
  else if (rows.some(({ args }) => args.some(({ kind }) => kind === 'mirror'))) squareDiagonal();
  else walker.solver.add({ 'an array is square, or a column': squareDiagonal });
  walker.solver.add({
    settle: () => all.every(({ size }) => size !== null),
    'anything else is a scalar': rest,
  });
  return { rows: walker.solver.total(heights), columns: walker.solver.total(widths) };
}

function isNumber({ kind, args }: Node): boolean {
  return kind === 'number' || (kind === 'sum' && args.every((arg) => isNumber(arg)));
}
