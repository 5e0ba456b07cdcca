import { distance } from '../linalg/vector';
import { unknownCount } from '../sdp/point';
import { type Settings, stepsOnPath } from '../solver/settings';
import { startingPoint } from '../solver/start';
import type { Study } from '../solver/study';
import { startInequalities } from './proof';
import { MU_SCALE, TAU_SCALE } from './sliderScales';
import { estimateTheorem } from './theorem';
import { Trace } from './trace';

export type Outcome = 'certified' | 'inside' | 'returned' | 'wrong-root' | 'failed' | 'not-run';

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

/** The outcome of Algorithm 1.1 over τ × μ₀, coarse to fine. Yields often, and each cell once it is known. */
export function* parameterMap(study: Study, settings: Settings): Generator<MapCell | undefined> {
  const { finestSpan, maxSteps } = mapBudget(unknownCount(study.problem));
  const alphas = new Map<number, number>();
  for (let span = COARSEST; span >= finestSpan; span /= 2) {
    for (let row = 0; row < MAP_ROWS; row += span) {
      const mu0 = MU_SCALE.valueAt((row + finestSpan / 2) / MAP_ROWS);
      const alpha = alphas.get(row) ?? (yield* certifiedAlpha(study, { ...settings, mu0 }));
      alphas.set(row, alpha);
      for (let column = 0; column < MAP_COLUMNS; column += span) {
        if (span < COARSEST && row % (2 * span) === 0 && column % (2 * span) === 0) continue;
        const place = {
          column,
          row,
          span,
          mu0,
          tau: TAU_SCALE.valueAt((column + finestSpan / 2) / MAP_COLUMNS),
        };
        yield { ...place, ...(yield* evaluate(study, cellSettings(settings, place), alpha, maxSteps)) };
      }
    }
  }
}

/** The α of Theorem 3.3, or 0 where the theorem does not cover this start or direction. */
function* certifiedAlpha(study: Study, settings: Settings): Generator<undefined, number> {
  if (settings.direction !== 'gn' || study.presolved.contradiction) return 0;
  const theorem = yield* estimateTheorem(study, settings.mu0, settings.eps);
  const [start, centre] = [startingPoint(study, settings), study.path.at(settings.mu0)];
  if (!theorem || !start || !centre) return 0;
  const demands = startInequalities(distance(start, centre), {
    min: theorem.sigmaMin,
    max: theorem.sigmaMax,
  });
  return demands.every(({ isTrue }) => isTrue) ? theorem.alpha : 0;
}

function* evaluate(
  study: Study,
  settings: Settings,
  alpha: number,
  maxSteps: number,
): Generator<undefined, Pick<MapCell, 'outcome' | 'steps' | 'isPredicted'>> {
  const { tau, mu0, eps } = settings;
  const isCertified = 1 - tau <= alpha;
  const predicted = stepsOnPath(study.problem.shape.order, 1 - tau, mu0, eps);
  const isHopeless =
    study.presolved.contradiction || study.path.certificate || !startingPoint(study, settings);
  if (predicted > maxSteps && !isHopeless)
    return { outcome: isCertified ? 'certified' : 'not-run', steps: predicted, isPredicted: true };
  if (isHopeless) return { outcome: 'failed', steps: 0, isPredicted: false };
  const trace = new Trace(study, settings);
  const { status } = yield* trace.steps();
  const success = isCertified ? 'certified' : trace.tally.leftCone ? 'returned' : 'inside';
  const outcome = status === 'optimal' ? success : status === 'outside-cone' ? 'wrong-root' : 'failed';
  return { outcome, steps: trace.tally.steps, isPredicted: false };
}
