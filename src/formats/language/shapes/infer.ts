import { InputError } from '../../../sdp/inputError';
import { strayNames } from '../names/entries';
import type { Program } from '../names/program';
import { looksLikeMatrix, pairOf } from '../names/spelling';
import { isSemidefiniteSign, semidefiniteNames } from '../relations';
import { isCall, type Membership, type Relation, type Trait } from '../syntax/tree';
import type { Declaration } from '../variables';
import { doubtAbout, settleKind } from './kinds';
import { isArray, isMatrix, isOpen, lengthOf, makeColumn, makeScalar, makeSquare, type Shape } from './shape';
import type { ShapeSolver } from './solver';
import { ShapeWalker } from './walk';
import type { Sighting } from './walker';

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
  for (const statement of program.statements)
    if (statement.kind === 'membership') walker.looped(statement.loops, () => declare(walker, statement));
  if (program.goal) makeScalar(walker.shapeOf(program.goal.objective));
  for (const statement of program.statements)
    if (statement.kind === 'relation') walker.looped(statement.loops, () => relate(walker, statement));
  const notes = readStrays(program, sightings);
  for (const [name, sighting] of sightings) addConventions(solver, name, sighting, program);
  solver.solve();

  const declarations: Inference['declarations'] = new Map();
  for (const [name, sighting] of sightings) {
    const { rows, columns } = sighting.shape;
    // A small letter added to a matrix is more likely a multiple of I gone wrong, and is told so as a scalar.
    if (isMatrix(sighting.shape) && !looksLikeMatrix(name) && !sighting.isMatrix) continue;
    const doubt = doubtAbout(name, sighting, sightings);
    const traits = new Set(sighting.traits);
    if (!doubt && isMatrix(sighting.shape))
      notes.push(...settleKind(name, sighting, traits, program.hasComplexData));
    declarations.set(name, doubt ?? { rows: rows.size!, columns: columns.size!, traits });
  }
  return { declarations, notes };
}

function declare(walker: ShapeWalker, { tree, traits, sizes }: Membership): void {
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
  sighting.traits = new Set([...(sighting.traits ?? []), ...traits]);
}

function relate(walker: ShapeWalker, { tree: { args, operators }, isEntrywise }: Relation): void {
  operators.forEach((operator, k) => {
    const sides = args.slice(k, k + 2);
    walker.alike(sides);
    const isMirrored = sides.some(
      (side, at) => isCall(side, "'", '^T') && side.args[0].text === sides[1 - at].text,
    );
    const isOrdered = isMirrored || /^[<>]=?$/.test(operator.text);
    for (const sighting of isEntrywise ? [] : sides.map((side) => walker.sightingOf(side))) {
      if (sighting && isSemidefiniteSign(operator)) sighting.order = 'semidefinite';
      else if (sighting && isOrdered) sighting.order ??= 'plain';
    }
  });
}

/** What a variable is where nothing else decides. */
function addConventions(solver: ShapeSolver, name: string, sighting: Sighting, { entries }: Program): void {
  const { shape, traits, order, isTransposed } = sighting;
  const { rows, columns } = shape;
  const isOblong = (['rectangular', 'general', 'vector'] as const).some((trait) => traits?.has(trait));
  const wouldBeSquare =
    !isOblong && (looksLikeMatrix(name) || (sighting.isMatrix && order === 'semidefinite'));
  const hasUnit = (): boolean => rows.size === 1 || columns.size === 1;
  solver.add({
    'an array is square, or a column'() {
      const isPlainlyMatrix = wouldBeSquare && isOpen(shape) && (order === 'semidefinite' || isTransposed);
      if (!isArray(shape) && !isPlainlyMatrix) return false;
      if (wouldBeSquare && !hasUnit()) makeSquare(shape);
      else if (!sighting.isMatrix && rows.isMany) makeColumn(shape);
      return true;
    },
  });
  solver.add({
    settle() {
      if (isOpen(shape) || !(isMatrix(shape) || hasUnit())) return false;
      for (const { stem, digits } of isArray(shape) ? entries.values() : [])
        if (stem === name) reach(shape, digits);
      return true;
    },
  });
  solver.add({
    'an array ends at its last entry'() {
      const unknown = [rows, columns].filter(({ size, least }) => size === null && least > 0);
      for (const extent of unknown) extent.fix(extent.least);
      return unknown.length > 0;
    },
    'anything else is a scalar'() {
      makeScalar(shape);
      return !isArray(shape);
    },
  });
}

function reach(shape: Shape, digits: string): void {
  const pair = pairOf(digits);
  if (!isMatrix(shape)) lengthOf(shape).reach(Number(digits) || 0);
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
