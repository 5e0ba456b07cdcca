import { attempt, InputError } from '../sdp/inputError';
import { authorSide, ownText, vocabulary } from '../sdp/origin';
import type { Problem } from '../sdp/problem';
import { understand, type Understanding } from './language';
import { typeset } from './language/typeset';
import { writeAffine } from './linearText';
import { fitsBlackboard, texStandardForm } from './standardTex';
import { texAffine } from './tex';
import { dualOf, writeDual } from './writtenOut';

// A problem as it stands now: `base` is the one that was opened, and `problem` the same after a drag of its objective.

const understood = new WeakMap<Problem, Understanding | null>();

/** Null if it was not typed. The text of a link or file is only a record, and may not be a problem at all. */
function understandingOf(base: Problem): Understanding | null {
  if (!understood.has(base)) {
    const result = ownText(base) ? attempt(() => understand(ownText(base))) : null;
    understood.set(base, result instanceof InputError ? null : result);
  }
  return understood.get(base)!;
}

/** Whether only the objective over the author's own variables has changed. */
function keepsConstraints(problem: Problem, base: Problem): boolean {
  const { unknowns, logarithm } = understandingOf(base)?.model ?? {};
  const helpers = new Set(Array.from(unknowns?.values() ?? [], ({ name, isHelper }) => isHelper && name));
  return (
    !logarithm &&
    problem.C === base.C &&
    authorSide(problem) === 'dual' &&
    [...dualOf(problem).objective.keys()].every((name) => !helpers.has(name))
  );
}

/** In TeX. Once an objective is dragged, the side that it belongs to is shown. */
export function texStatement(problem: Problem, base = problem): string {
  const understanding = understandingOf(base);
  if (understanding && problem === base) return typeset(understanding);
  if (understanding?.program.goal && keepsConstraints(problem, base))
    return typeset(understanding, texAffine(dualOf(problem).objective));
  if (problem === base || vocabulary(problem) !== 'standard') return texStandardForm(problem);
  return texStandardForm(problem, problem.b === base.b ? 'primal' : 'dual');
}

/** As its author typed it, or else its dual written out; empty if that is too large to read. */
export function editableText(problem: Problem, base: Problem): string {
  const text = ownText(base);
  if (text && problem === base) return text;
  const { program } = understandingOf(base) ?? {};
  if (program?.goal && keepsConstraints(problem, base)) {
    const [start, end] = program.goal.span;
    return text.slice(0, start) + writeAffine(dualOf(problem).objective) + text.slice(end);
  }
  return fitsBlackboard(problem) ? writeDual(problem) : '';
}
