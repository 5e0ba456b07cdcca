/** A number of rows or columns, perhaps not known yet. Extents found to be equal share one record. */
export class Extent {
  private parent: Extent | null = null;
  private readonly own: { size: number | null; isMany: boolean; least: number };

  constructor(size: number | null = null) {
    this.own = { size, isMany: false, least: 0 };
  }

  get root(): Extent {
    if (!this.parent) return this;
    let root = this.parent;
    while (root.parent) root = root.parent;
    return (this.parent = root);
  }

  private get facts(): Extent['own'] {
    return this.parent ? this.root.own : this.own;
  }

  get size(): number | null {
    return this.facts.size;
  }

  /** Known to be more than 1. */
  get isMany(): boolean {
    const { size, isMany } = this.facts;
    return size === null ? isMany : size > 1;
  }

  /** The largest index that was met. */
  get least(): number {
    return this.facts.least;
  }

  differsFrom(other: Extent): boolean {
    if (this.size !== null && other.size !== null) return this.size !== other.size;
    return (this.size === 1 && other.isMany) || (other.size === 1 && this.isMany);
  }

  /** A contradiction is passed over: evaluation will meet it again, and can say where. */
  unify(other: Extent): void {
    if (this.root === other.root || this.differsFrom(other)) return;
    const facts = {
      size: this.size ?? other.size,
      isMany: this.isMany || other.isMany,
      least: Math.max(this.least, other.least),
    };
    other.root.parent = this.root;
    Object.assign(this.facts, facts);
  }

  fix(size: number): void {
    this.facts.size ??= size;
  }

  makeMany(): void {
    this.facts.isMany = true;
  }

  reach(index: number): void {
    this.facts.least = Math.max(this.least, index);
  }
}

export interface Shape {
  rows: Extent;
  columns: Extent;
  /** What its spelling suggests: a capital is a matrix; a small letter is a scalar or a vector; x1 is a scalar. */
  hint?: 'matrix' | 'letter' | 'scalar' | 'identity';
}

export function newShape(
  rows: number | null = null,
  columns: number | null = null,
  hint?: Shape['hint'],
): Shape {
  return { rows: new Extent(rows), columns: new Extent(columns), hint };
}

export function isScalar({ rows, columns }: Shape): boolean {
  return rows.size === 1 && columns.size === 1;
}

export function isArray({ rows, columns }: Shape): boolean {
  return rows.isMany || columns.isMany;
}

export function isMatrix({ rows, columns }: Shape): boolean {
  return rows.isMany && columns.isMany;
}

/** It may still turn out a scalar or an array. */
export function isOpen(shape: Shape): boolean {
  return !isScalar(shape) && !isArray(shape);
}

/** Of a vector, across or down. */
export function lengthOf({ rows, columns }: Shape): Extent {
  return rows.size === 1 ? columns : rows;
}

export function unify(a: Shape, b: Shape): void {
  // A row may be compared with a column.
  const isTurned = a.rows.differsFrom(b.rows) || a.columns.differsFrom(b.columns);
  if (isTurned && (isMatrix(a) || isMatrix(b) || isScalar(a) || isScalar(b))) return;
  a.rows.unify(isTurned ? b.columns : b.rows);
  a.columns.unify(isTurned ? b.rows : b.columns);
}

export function makeScalar(shape: Shape): void {
  if (isArray(shape)) return;
  shape.rows.fix(1);
  shape.columns.fix(1);
}

export function makeColumn(shape: Shape): void {
  shape.rows.makeMany();
  if (!shape.columns.isMany) shape.columns.fix(1);
}

export function makeSquare(shape: Shape): void {
  shape.rows.unify(shape.columns);
  shape.rows.makeMany();
}
