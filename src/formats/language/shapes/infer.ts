import { InputError } from '../../../sdp/inputError';
import { type Program, strayNames } from '../names/program';
import { looksLikeMatrix, pairOf } from '../names/spelling';
import { isSemidefiniteSign, semidefiniteNames } from '../relations';
import { isCall, type Membership, type Trait } from '../syntax/tree';
import type { Declaration } from '../variables';
import { isArray, isMatrix, isOpen, isScalar, makeColumn, makeScalar, makeSquare, type Shape } from './shape';
import { ShapeWalker, type Sighting } from './walk';

export interface Inference {
  /** An error stands for a variable whose size cannot be told, and is thrown when it is used. */
  declarations: Map<string, Declaration | InputError>;
  notes: string[];
}

const SQUARE: Trait[] = ['symmetric', 'hermitian', 'skew', 'semidefinite', 'definite'];
const MATRIX: Trait[] = [...SQUARE, 'matrix', 'rectangular', 'general', 'diagonal', 'toeplitz', 'hankel'];

/** The size and kind of each variable, from what is declared and otherwise from how it is used. */
export function inferDeclarations(program: Program): Inference {
  const walker = new ShapeWalker(program);
  const { solver, sightings } = walker;
  const declared = new Map<Sighting, Set<Trait>>();
  /** Compared as a whole by ⪰ (true), or only by ≥ or with its own transpose (false). */
  const compared = new Map<Sighting, boolean>();

  for (const statement of program.statements)
    if (statement.kind === 'membership')
      walker.looped(statement.loops, () => declare(walker, statement, declared));
  if (program.goal) makeScalar(walker.shapeOf(program.goal.objective));
  for (const statement of program.statements) {
    if (statement.kind !== 'relation') continue;
    const { args, operators } = statement.tree;
    walker.looped(statement.loops, () =>
      operators.forEach((operator, k) => {
        const sides = args.slice(k, k + 2);
        walker.alike(sides);
        const isMirrored = sides.some(
          (side, at) => isCall(side, "'", '^T') && side.args[0].text === sides[1 - at].text,
        );
        if (statement.isEntrywise || !(isMirrored || /^([<>]=?|[⪰⪯≻≺])$/.test(operator.text))) return;
        for (const sighting of sides.map((side) =>
          side.kind === 'name' || side.kind === 'index' ? walker.sightingOf(side) : undefined,
        ))
          if (sighting) compared.set(sighting, compared.get(sighting) || isSemidefiniteSign(operator));
      }),
    );
  }

  const notes = readStrays(program, sightings);
  for (const [name, sighting] of sightings) {
    const { shape } = sighting;
    const traits = declared.get(sighting);
    const isSquare =
      (looksLikeMatrix(name) || sighting.isMatrix) &&
      !traits?.has('rectangular') &&
      !traits?.has('general') &&
      !traits?.has('vector');
    solver.add({
      'an array is square, or a column'() {
        if (
          !isArray(shape) &&
          !(isSquare && (compared.get(sighting) || sighting.isTransposed) && isOpen(shape))
        )
          return false;
        if (shape.rows.size !== null && shape.columns.size !== null) return true;
        if (
          isSquare &&
          shape.rows.size !== 1 &&
          shape.columns.size !== 1 &&
          (looksLikeMatrix(name) || compared.get(sighting))
        )
          makeSquare(shape);
        else if (!sighting.isMatrix && shape.rows.isMany) makeColumn(shape);
        return true;
      },
    });
    solver.add({
      settle() {
        if (
          isOpen(shape) ||
          (isArray(shape) && !isMatrix(shape) && shape.rows.size !== 1 && shape.columns.size !== 1)
        )
          return false;
        if (isArray(shape))
          for (const { stem, digits } of program.entries.values()) if (stem === name) reach(shape, digits);
        return true;
      },
    });
    solver.add({
      'an array ends at its last entry': () =>
        [shape.rows, shape.columns]
          .filter(({ size, least }) => size === null && least > 0)
          .map((extent) => extent.fix(extent.least)).length > 0,
      'anything else is a scalar'() {
        if (isOpen(shape)) makeScalar(shape);
        return !isArray(shape);
      },
    });
  }
  solver.solve();

  const declarations: Inference['declarations'] = new Map();
  for (const [name, sighting] of sightings) {
    const traits = new Set(declared.get(sighting));
    const { rows, columns } = sighting.shape;
    // A small letter added to a matrix is more likely a multiple of I gone wrong, and is told so as a scalar.
    if (isMatrix(sighting.shape) && !looksLikeMatrix(name) && !sighting.isMatrix) continue;
    const stem = sightings.get(name.slice(0, -1));
    if (
      name.endsWith('1') &&
      stem &&
      isMatrix(stem.shape) &&
      isScalar(sighting.shape) &&
      !declared.has(sighting) &&
      !/\d1$/.test(name)
    )
      declarations.set(
        name,
        new InputError(
          `${name} could be a variable, or ${name.slice(0, -1)} times the vector of ones. Write ${name.slice(0, -1)} ones(n, 1), or declare “${name} scalar”.`,
          sighting.first.place,
        ),
      );
    else if (rows.size === null || columns.size === null) declarations.set(name, unknownSize(name, sighting));
    else {
      if (rows.size > 1 && columns.size > 1)
        notes.push(...settleKind(name, sighting, traits, compared.get(sighting), program.hasComplexData));
      declarations.set(name, { rows: rows.size, columns: columns.size, traits });
    }
  }
  return { declarations, notes };
}

function declare(
  walker: ShapeWalker,
  { tree, traits, sizes }: Membership,
  declared: Map<Sighting, Set<Trait>>,
): void {
  const shape = walker.shapeOf(tree);
  const sighting = walker.sightingOf(tree);
  const has = (list: Trait[]): boolean => list.some((trait) => traits.has(trait));
  const [rows, columns] = sizes.map((size) => walker.constants.wholeNumber(size, 'a size', 1));
  if (has(['scalar', 'sos'])) makeScalar(shape);
  if (rows) shape.rows.fix(rows);
  if (rows) shape.columns.fix(columns ?? (has(MATRIX) ? rows : 1));
  if (has(SQUARE)) makeSquare(shape);
  else if (has(MATRIX)) for (const extent of [shape.rows, shape.columns]) extent.makeMany();
  else if (has(['vector'])) makeColumn(shape);
  if (!sighting) return;
  sighting.isMatrix ||= has(MATRIX) || columns > 1;
  declared.set(sighting, new Set([...(declared.get(sighting) ?? []), ...traits]));
}

function reach(shape: Shape, digits: string): void {
  const pair = pairOf(digits);
  if (!isMatrix(shape)) (shape.rows.size === 1 ? shape.columns : shape.rows).reach(Number(digits) || 0);
  else if (pair) [shape.rows, shape.columns].forEach((extent, axis) => extent.reach(pair[axis]));
}

/** Makes X in “X ⪰ 0” the matrix of X11, X12, …, and x in “x ≥ 0” the vector of x1, x2, …. */
function readStrays(program: Program, sightings: ReadonlyMap<string, Sighting>): string[] {
  const semidefinite = semidefiniteNames(program.statements);
  const notes: string[] = [];
  for (const [name, { place }] of strayNames(program)) {
    const sighting = sightings.get(name);
    const entries = [...program.entries].filter(([, { stem }]) => stem === name);
    if (!sighting || !isOpen(sighting.shape) || entries.length === 0) continue;
    const arePairs = entries.every(([, { digits }]) => pairOf(digits));
    if (arePairs && !looksLikeMatrix(name) && !semidefinite.has(name))
      throw new InputError(
        `${name} could be a scalar, or the array of ${entries[0][0]} and the like. Declare it: “${name} scalar”, “${name} symmetric 2x2”, or for each entry “${name} general 2x2 nonnegative”.`,
        place,
      );
    sighting.isMatrix = arePairs;
    (arePairs ? makeSquare : makeColumn)(sighting.shape);
    if (!arePairs)
      notes.push(`${name} on line ${place.line} is read as the vector of ${name}1, ${name}2 and so on.`);
  }
  return notes;
}

/** Adds to `traits` what was left unsaid of a matrix, and tells of anything that its author may not expect. */
function settleKind(
  name: string,
  { shape, isTransposed }: Sighting,
  traits: Set<Trait>,
  isSemidefinite: boolean | undefined,
  hasComplexData: boolean,
): string[] {
  const notes: string[] = [];
  const has = (...list: Trait[]): boolean => list.some((trait) => traits.has(trait));
  const wasComplex = has('complex');
  if (hasComplexData && !has('real', 'symmetric', 'complex', 'hermitian', 'skew')) {
    traits.add('complex');
    notes.push(`${name} is taken to be complex, as the data is. Declare it “${name} real” if it is not.`);
  }
  if (shape.rows.size !== shape.columns.size || has('symmetric', 'hermitian', 'skew', 'general'))
    return notes;
  const isSaidGeneral = wasComplex || has('rectangular');
  const isInCone =
    has('semidefinite', 'definite') || (isSaidGeneral ? isSemidefinite : isSemidefinite !== undefined);
  if (isInCone || !(isSaidGeneral || isTransposed) || has('diagonal', 'hankel'))
    traits.add(has('complex') && (isInCone || !wasComplex) ? 'hermitian' : 'symmetric');
  else if (!isSaidGeneral)
    notes.push(
      `${name} is transposed, so it is not taken to be symmetric. Declare it “${name} symmetric” if it is.`,
    );
  return notes;
}

function unknownSize(name: string, { shape, first }: Sighting): InputError {
  const example = isMatrix(shape)
    ? `${name} ${looksLikeMatrix(name) ? 'symmetric 3x3' : 'general 2x3'}`
    : `${name} vector 3`;
  return new InputError(
    `the size of ${name} cannot be told from its use. If it is data, give its value before the goal; if it is a variable, declare it, as in “${example}”.`,
    first.place,
  );
}
