import { attempt, InputError, placing } from '../../sdp/inputError';
import { BUDGET, OverBudget, withBudget } from '../model/budget';
import { compile } from '../model/compile';
import type { Reading } from '../reading';
import { buildModel, type Built } from './build';
import { strayNames } from './names/entries';
import { fullProgram, plainProgram, type Program, withListsAsColumns } from './names/program';
import { inferDeclarations, type Inference } from './shapes/infer';
import { findLabels } from './syntax/labels';
import { hasPlainTokens, isPlain } from './syntax/plain';
import { parse } from './syntax/statements';
import { type Token, tokenise } from './syntax/tokens';
import type { Parsed } from './syntax/tree';

/** A text, in the one way that it was read. */
export interface Understanding extends Built {
  program: Program;
  declarations: Inference['declarations'];
}

/** Text, to a tree, to names and shapes, to a conic model. */
export function understand(text: string): Understanding {
  const tokens = tokenise(text);
  // What the first version of the language accepted keeps its meaning, because that reading is tried first.
  const understanding = orNull(() => inScalars(tokens)) ?? inFull(parse(tokens, true));
  const { program, model } = understanding;
  if (program.statements.length > 0 || model.cones.length > 0) return understanding;
  const missing = program.goal
    ? '“subject to” and at least one constraint'
    : '“minimize”, “maximize”, “find” or a constraint';
  const last = tokens.findLast(({ kind }) => kind !== 'newline' && kind !== 'end') ?? tokens[0];
  throw new InputError(`expected ${missing}, but the text ends.`, {
    line: last.line,
    column: last.column + last.length,
  });
}

export function readTyped(text: string, name: string, { model } = understand(text)): Reading {
  return placing({ line: 1 }, () => compile(model, name, text));
}

function budgeted<Result>(work: () => Result): Result {
  return placing({ line: 1 }, () => withBudget(BUDGET, work));
}

/** Null if the text cannot be read this way. */
function orNull(read: () => Understanding | null): Understanding | null {
  const result = attempt(() => budgeted(read));
  if (result instanceof OverBudget) throw result;
  return result instanceof InputError ? null : result;
}

function inScalars(tokens: readonly Token[]): Understanding | null {
  const parsed = hasPlainTokens(tokens) && parse(tokens, false);
  const program = parsed && isPlain(parsed) && plainProgram(parsed);
  if (!program || strayNames(program).size > 0) return null;
  const built = buildModel(program, new Map());
  built.model.preferredSide = 'dual';
  for (const { at } of findLabels(tokens))
    built.model.warnings.add(
      `The bracket at the end of line ${tokens[at].line} is read as a factor. If it is a label, put # before it.`,
    );
  return { program, declarations: new Map(), ...built };
}

function inFull(parsed: Parsed): Understanding {
  try {
    return budgeted(() => withShapes(parsed));
  } catch (error) {
    const columns =
      error instanceof InputError && !(error instanceof OverBudget) && withListsAsColumns(parsed);
    const second = columns && orNull(() => withShapes(columns));
    if (second) return second;
    throw error;
  }
}

function withShapes(parsed: Parsed): Understanding {
  const program = fullProgram(parsed);
  const { declarations, notes } = inferDeclarations(program);
  const built = buildModel(program, declarations);
  for (const note of notes) built.model.warnings.add(note);
  return { program, declarations, ...built };
}
