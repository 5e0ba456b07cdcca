import { Budget } from '../exact/budget';
import { balance } from '../reduce/balance';
import type { Chain } from '../reduce/chain';
import { phaseOne } from '../reduce/phaseOne';
import { independentOf, type Regular, Regulariser, type Stage } from '../reduce/regularise';
import { sizeBound } from '../reduce/sizeBound';
import { authorSide } from '../sdp/origin';
import { objectives, type Point } from '../sdp/point';
import type { Problem } from '../sdp/problem';
import { roundingLevel } from '../sdp/residual';
import { balancing, isWellScaled } from '../sdp/scaling';
import type { LinearSolverName } from '../solver/leastSquares/linearSolver';
import { type Centre, scaleCentre } from '../solver/path/interior';
import { DEFAULT_SETTINGS, type ReduceMode } from '../solver/settings';
import { Study } from '../solver/study';
import { shared, type Work } from '../solver/work';
import { type Answer, findAnswer } from './answer';

/** What is run for a problem: the end of a chain of reductions. */
export interface Setup {
  given: Problem;
  chain: Chain;
  study: Study;
  /** False where the equations contradict each other, so that F′ has no full rank anywhere. */
  canRun: boolean;
  answer(): Work<Answer>;
}

/** In units of about a nanosecond: the search for faces gives up after a minute or so. */
const ALLOWANCE = 6e10;
/** Outside these, the default ε is no test of the objective, or rounding keeps the merit far above it. */
const TOO_SMALL_MU = 1e-6;
const TOO_MUCH_ROUNDING = 1e-7;

/** All that is found out about one problem. Each part is worked out once, when it is first asked for. */
export class Inquiry {
  /** Also tells what the work is doing now, and how far it is from its limit. */
  readonly budget: Budget;
  private readonly regulariser: Regulariser;
  private readonly regular = shared(() => this.regulariser.regularise(authorSide(this.given)));
  private readonly setups = new Map<ReduceMode, () => Work<Setup>>();

  constructor(
    readonly given: Problem,
    private readonly linearSolver: LinearSolverName = 'auto',
    allowance = ALLOWANCE,
  ) {
    this.budget = new Budget(allowance);
    this.regulariser = new Regulariser(given, this.budget);
  }

  readonly answer = shared(() => this.findAnswer());

  setup(mode: ReduceMode): Work<Setup> {
    if (!this.setups.has(mode))
      this.setups.set(
        mode,
        shared(() => this.prepare(mode)),
      );
    return this.setups.get(mode)!();
  }

  private *findAnswer(): Work<Answer> {
    const answer = yield* findAnswer(this.given, yield* this.regular(), this.regulariser);
    this.budget.activity = '';
    if (answer.type !== 'infeasible' || answer.proof.side === authorSide(this.given)) return answer;
    // A path within the bound on size shows that there are feasible points.
    const { chain, study } = yield* this.setup('auto');
    const isFeasible = chain.some(({ kind }) => kind === 'size-bound') && study.path.exists;
    return { ...answer, isUnbounded: answer.isUnbounded || isFeasible };
  }

  private *prepare(mode: ReduceMode): Work<Setup> {
    const regular = yield* this.regular();
    let { chain, problem, centre } =
      mode === 'none' ? this.asItStands(regular) : yield* this.withFooting(regular);
    const hasContradiction = regular.type === 'infeasible' && regular.proof.cause === 'equations';
    const canRun = !hasContradiction || centre !== null;
    let study = new Study(problem, this.linearSolver, centre);
    if (canRun && (mode === 'balance' || (mode === 'auto' && needsBalance(study, centre, chain)))) {
      const step = balance(study, centre?.isProved ? objectives(problem, centre.point).dual : 0);
      [chain, problem] = [[...chain, step], step.to];
      centre = centre && scaleCentre(step.from, step.map.scaling, centre);
      study = new Study(problem, this.linearSolver, centre);
    }
    // A centre that may be an accident of rounding must not keep the run from starting.
    if (centre && !centre.isProved && !study.path.at(DEFAULT_SETTINGS.mu0))
      study = new Study(problem, this.linearSolver, null);
    return { given: this.given, chain, study, canRun, answer: this.answer };
  }

  private asItStands(regular: Regular): Stage & { centre: Centre | null } {
    const { chain, problem } = independentOf(this.given, regular);
    const hasPath =
      (regular.type === 'path' || regular.type === 'unsolved') && chain.length === regular.chain.length;
    return { chain, problem, centre: hasPath ? regular.centre : null };
  }

  /** A problem with no path of its own gets that of a problem which says something about it. */
  private *withFooting(regular: Regular): Work<Stage & { centre: Centre | null }> {
    if (regular.type === 'path' || (regular.type === 'unsolved' && !regular.nearly)) return regular;
    const side = authorSide(this.given);
    const { chain, problem, inside = null } = regular;
    const none = { chain, problem, centre: null };
    const proof = regular.type === 'infeasible' ? regular.proof : null;
    if (problem.shape.order === 0 || (proof?.cause === 'equations' && side === 'primal')) return none;
    const step =
      !proof || proof.side === side ? phaseOne(problem, side, inside) : sizeBound(problem, side, inside);
    const centre = yield* this.regulariser.centreOf(step.to);
    return centre?.isProved ? { chain: [...chain, step], problem: step.to, centre } : none;
  }
}

/** A problem that was left as it stands keeps its own steps, unless they cannot end. */
function needsBalance({ problem, path }: Study, centre: Centre | null, chain: Chain): boolean {
  const scaling = balancing(problem);
  if (isWellScaled(problem)) return false;
  if (!centre || chain.some(({ kind }) => kind !== 'dependent')) return true;
  if (1 / (scaling.cost * scaling.rhs) < TOO_SMALL_MU) return true;
  const isNoisy = (point: Point | null): boolean =>
    !point || roundingLevel(problem, point) > TOO_MUCH_ROUNDING;
  return isNoisy(centre.point) && isNoisy(path.near(Math.min(DEFAULT_SETTINGS.mu0, path.naturalMu) / 1e3));
}
