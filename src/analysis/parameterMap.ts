import type { Answer } from '../answer/answer';
import type { Inquiry, Setup } from '../answer/inquiry';
import { startingPoint } from '../answer/start';
import { distance } from '../linalg/vector';
import { unknownCount } from '../sdp/point';
import { isPaperMethod, type Settings, stepsOnPath } from '../solver/settings';
import type { Work } from '../solver/work';
import { checkAssumption, theoremApplies } from './assumption';
import { startInequalities } from './proof';
import { MU_SCALE, TAU_SCALE } from './sliderScales';
import { estimateTheorem } from './theorem';
import { Trace } from './trace';

/** `not-run` is predicted to converge; of `unknown`, also too long to run, nothing can be predicted. */
export type Outcome =
  | 'certified'
  | 'inside'
  | 'returned'
  | 'wrong-root'
  | 'missed'
  | 'failed'
  | 'not-run'
  | 'unknown'
  | 'no-start';

export interface MapCell {
  column: number;
  row: number;
  /** Until finer cells arrive, it stands for a square this many cells wide. */
  span: number;
  tau: number;
  mu0: number;
  outcome: Outcome;
  steps: number;
  /** Too long to run: `steps` is the count of a run that keeps to the path. */
  isPredicted: boolean;
}

export const MAP_COLUMNS = 64;
export const MAP_ROWS = 40;
const COARSEST = 8;

/** The settings that a cell is run with, and that a click on it selects. */
export function cellSettings(settings: Settings, { tau, mu0 }: Pick<MapCell, 'tau' | 'mu0'>): Settings {
  return { ...settings, rule: 'fixed', tau, mu0 };
}

/** Larger problems get fewer cells and fewer steps for each. */
function mapBudget(unknowns: number): { finestSpan: number; maxSteps: number } {
  if (unknowns <= 60) return { finestSpan: 1, maxSteps: 600 };
  if (unknowns <= 200) return { finestSpan: 2, maxSteps: 250 };
  return { finestSpan: unknowns <= 600 ? 4 : 8, maxSteps: 100 };
}

type Result = Pick<MapCell, 'outcome' | 'steps' | 'isPredicted'>;

/** What the cells of one μ₀ share. */
interface Row {
  canStart: boolean;
  /** The α of Theorem 3.3, or 0 where the theorem does not cover this problem, start or direction. */
  alpha: number;
  /** Whether there is a path, and a run with short steps has followed it. Only then is a longer run predicted to. */
  follows: boolean;
}

/** The outcome of Algorithm 1.1 over τ × μ₀, coarse to fine. Yields often, and each cell once it is known. */
export function* parameterMap(inquiry: Inquiry, settings: Settings): Generator<MapCell | undefined> {
  const setup = yield* inquiry.setup(settings.reduce);
  const answer = yield* setup.answer();
  const { problem, path } = setup.study;
  const { finestSpan, maxSteps } = mapBudget(unknownCount(problem));

  function* surveyRow(mu0: number): Work<Row> {
    const probe = cellSettings(settings, { mu0, tau: Math.min(settings.eps / mu0, 0.5) ** (2 / maxSteps) });
    const canStart = setup.canRun && startingPoint(setup, probe) !== null;
    const follows =
      canStart &&
      path.exists &&
      ['inside', 'returned'].includes((yield* runCell(setup, answer, probe, 0)).outcome);
    return { canStart, follows, alpha: follows ? yield* certifiedAlpha(setup, probe) : 0 };
  }

  function* evaluate(cell: Settings, { canStart, alpha, follows }: Row): Work<Result> {
    if (!canStart) return { outcome: 'no-start', steps: 0, isPredicted: false };
    const steps = stepsOnPath(problem.shape.order, 1 - cell.tau, cell.mu0, cell.eps);
    if (steps <= maxSteps) return yield* runCell(setup, answer, cell, alpha);
    return {
      outcome: 1 - cell.tau <= alpha ? 'certified' : follows ? 'not-run' : 'unknown',
      steps,
      isPredicted: true,
    };
  }

  const rows = new Map<number, Row>();
  for (let span = COARSEST; span >= finestSpan; span /= 2) {
    for (let row = 0; row < MAP_ROWS; row += span) {
      const mu0 = MU_SCALE.valueAt((row + finestSpan / 2) / MAP_ROWS);
      if (!rows.has(row)) rows.set(row, yield* surveyRow(mu0));
      for (let column = 0; column < MAP_COLUMNS; column += span) {
        if (span < COARSEST && row % (2 * span) === 0 && column % (2 * span) === 0) continue;
        const tau = TAU_SCALE.valueAt((column + finestSpan / 2) / MAP_COLUMNS);
        yield {
          column,
          row,
          span,
          mu0,
          tau,
          ...(yield* evaluate(cellSettings(settings, { tau, mu0 }), rows.get(row)!)),
        };
      }
    }
  }
}

function* certifiedAlpha(setup: Setup, settings: Settings): Work<number> {
  const { study } = setup;
  if (!isPaperMethod(settings) || !theoremApplies(yield* checkAssumption(setup))) return 0;
  const theorem = yield* estimateTheorem(study, settings.mu0, settings.eps);
  const [start, centre] = [startingPoint(setup, settings), study.path.at(settings.mu0)];
  if (!theorem || !start || !centre) return 0;
  const demands = startInequalities(distance(start, centre), {
    min: theorem.sigmaMin,
    max: theorem.sigmaMax,
  });
  return demands.every(({ isTrue }) => isTrue) ? theorem.alpha : 0;
}

function* runCell(setup: Setup, answer: Answer, settings: Settings, alpha: number): Work<Result> {
  const trace = new Trace(setup, settings);
  const { outcome } = yield* trace.steps(answer);
  const { leftCone, steps } = trace.tally;
  const success = 1 - settings.tau <= alpha ? 'certified' : leftCone ? 'returned' : 'inside';
  return { outcome: outcome === 'converged' ? success : (outcome ?? 'no-start'), steps, isPredicted: false };
}
