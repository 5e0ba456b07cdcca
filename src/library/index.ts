import { emptyRecord } from '../analysis/record';
import { problemOf } from '../formats/link/scene';
import { originalParts } from '../formats/namedValues';
import { figuresOf, fullMatrices, reportOf } from '../formats/report';
import type { Report, Settings } from '../formats/reportTypes.js';
import { ownObjective } from '../sdp/origin';
import { linkTo } from './link';
import { ownRule } from './ownRule';
import { drain, running } from './running';
import { readingOf, sourceOf } from './scene';
import type { Input, Iterate, Options, Problem } from './types.js';

export { InputError } from '../sdp/inputError.js';
export type { Report, Settings, Status } from '../formats/reportTypes.js';
export type { Input, Iterate, Options, Problem, ProblemData, Step, StepRule } from './types.js';

/** Reads a problem once, to solve it many times. Throws an `InputError` that names the cause and the place. */
export function readProblem(input: Input, name?: string): Problem {
  const reading = readingOf(input, name);
  const { problem, warnings } = reading;
  return {
    name: problem.name,
    order: problem.shape.order,
    constraints: problem.A.length,
    warnings,
    contents: reading,
  };
}

/** The report of `centralpath solve --json`. A run that fails is a report too; bad input and an abort are rejections. */
export function solve(input: Input, options: Options = {}): Promise<Report> {
  return drain(conduct(input, options, false));
}

/** Each iterate as it is computed, and at the end the report. Nothing is computed until it is asked for. */
export function iterates(input: Input, options: Options = {}): AsyncGenerator<Iterate, Report> {
  return conduct(input, options, true);
}

/** A link that opens the problem in the page at `base`, by default the one that `centralpath` serves. */
export function makeLink(input: Input, { base, ...settings }: Settings & { base?: string } = {}): string {
  return linkTo(sourceOf(input, settings).scene, 'base', base);
}

async function* conduct(
  input: Input,
  options: Options,
  isStreamed: boolean,
): AsyncGenerator<Iterate, Report> {
  const { diagnostics = false, signal, rule, ...settings } = options;
  const throwIfAborted = (): void => {
    if (signal?.aborted) throw signal.reason;
  };
  throwIfAborted();
  const own = typeof rule === 'function' ? ownRule(rule) : undefined;
  // Like `recentre`, an own rule has no count of steps that can be predicted, and is not tried a second time.
  const { scene, warnings } = sourceOf(input, { ...settings, rule: own ? 'recentre' : rule });
  const problem = problemOf(scene);
  const known = emptyRecord(problem, scene.settings);
  const updates = running(scene, { diagnostics, rule: own, isStopped: () => signal?.aborted ?? false });
  for (let next = await updates.next(); ; next = await updates.next()) {
    throwIfAborted();
    if (next.done) {
      const report = reportOf(problem, next.value, warnings);
      return JSON.parse(
        JSON.stringify({ ...report, settings: { ...report.settings, ...(own && { rule: 'own' }) } }),
      );
    }
    Object.assign(known, next.value.facts);
    for (const iterate of isStreamed ? (next.value.iterates ?? []) : []) {
      yield {
        ...figuresOf(known, iterate),
        objective: ownObjective(problem, iterate.primalObjective, iterate.dualObjective),
        ...fullMatrices(problem, originalParts(known, iterate.point)),
      };
    }
  }
}
