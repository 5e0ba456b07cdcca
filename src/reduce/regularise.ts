import { type Budget, OverBudget, withinBudget } from '../exact/budget';
import type { Vector } from '../linalg/vector';
import { authorSide, strictRows } from '../sdp/origin';
import type { Problem, Side } from '../sdp/problem';
import { balancing } from '../sdp/scaling';
import { type Centre, centreBetween, findCentre } from '../solver/path/interior';
import type { Work } from '../solver/work';
import { type Chain, distanceOf, mapBack, offsetOf, survivors, trustOf } from './chain';
import { dropDependent } from './dependent';
import { reduceDiagonal } from './diagonalFace';
import { applyFace } from './faces/outcome';
import { subspaceOf } from './faces/subspace';
import { type Finding, searchForFace } from './generalFace';
import { type NearCertificate, nearCertificate } from './nearCertificate';
import { joinOppositePairs } from './oppositePairs';
import { type Infeasibility, isInfeasibility, otherSide, type Reduction } from './reduction';
import { standIn } from './singlePoint';

/** A problem on its way through the reductions. */
export interface Stage {
  chain: Chain;
  problem: Problem;
}

export type Regular = Stage & {
  /** A strictly feasible X or y of the side that went first, at this stage, if one was proved. */
  inside?: Vector | null;
} & (
    | { type: 'path'; centre: Centre }
    /** The side that went first is feasible, and its objective is the same everywhere. */
    | { type: 'constant'; value: number; inside: Vector }
    /** Where it is the second side that is infeasible, the stage is where the first one ended. */
    | {
        type: 'infeasible';
        proof: Infeasibility;
        /** The faces that lead to a contradiction. */ shownBy: Chain;
      }
    /** Perhaps with a centre that could not be proved strictly feasible, or a near proof that there is none. */
    | { type: 'unsolved'; centre: Centre | null; limit: OverBudget['limit'] | null; nearly?: NearCertificate }
  );

type SideResult = Stage & { inside: Vector | null; proof: Infeasibility | null; hasUnchecked: boolean };

/** A problem further off than this, relative to the data, says too little about the one that was given. */
const MAX_DISTANCE = 1e-6;

function after({ chain }: Stage, step: Reduction): Stage {
  return { chain: [...chain, step], problem: step.to };
}

/** The problem as given, less its dependent constraints. */
export function independentOf(given: Problem, stage: Stage): Stage {
  const chain = stage.chain.filter(({ kind }) => kind === 'dependent');
  return { chain, problem: chain[0]?.to ?? given };
}

/** A certificate of the problem less its dependent constraints, as one of the whole. */
function asGiven({ chain, problem }: Stage, side: Side, certificate: Vector): Vector {
  const none = new Float64Array(problem.shape.length);
  return side === 'primal' ? mapBack(chain, { X: none, y: certificate, Z: none }).y : certificate;
}

/**
 * Reduces a problem until it has a central path, or is shown to have none. A reduction keeps the value of the side
 * that it confines and may change the other's, so the side that goes first is the one whose value is found.
 */
export class Regulariser {
  private readonly findings = new Map<Problem, Partial<Record<Side, Finding>>>();
  private readonly centres = new Map<Problem, Centre | null>();

  constructor(
    private readonly given: Problem,
    private readonly budget: Budget,
  ) {}

  *regularise(first: Side): Work<Regular> {
    let stage: Stage = { chain: [], problem: this.given };
    try {
      for (const reduce of [dropDependent, joinOppositePairs]) {
        const outcome = yield* reduce(stage.problem, this.budget);
        if (outcome && isInfeasibility(outcome)) {
          if (trustOf(stage.chain) === 'exact') return yield* this.withCertificate(stage, outcome, stage);
        } else if (outcome) stage = after(stage, outcome);
      }
      if (this.breaksStrict(stage))
        return yield* this.withCertificate({ chain: [], problem: this.given }, this.strictProof, stage);
      const direct = yield* this.conclude(stage);
      if (direct.type === 'path') return direct;
      const { result, hasUnchecked } = yield* this.bothSides(stage, first, false);
      if (result.type !== 'unsolved') return result;
      const nearly = first === authorSide(this.given) && (yield* this.nearlyInfeasible(stage, first));
      if (nearly)
        return { ...independentOf(this.given, stage), type: 'unsolved', centre: null, limit: null, nearly };
      if (!hasUnchecked) return result;
      const nearby = (yield* this.bothSides(stage, first, true)).result;
      return this.isTelling(nearby) ? nearby : result;
    } catch (error) {
      if (!(error instanceof OverBudget)) throw error;
      return {
        ...stage,
        type: 'unsolved',
        centre: this.centres.get(stage.problem) ?? null,
        limit: error.limit,
      };
    }
  }

  private *nearlyInfeasible(start: Stage, side: Side): Work<NearCertificate | null> {
    const { chain, problem } = independentOf(this.given, start);
    const known = this.findings.get(problem)?.[side];
    const finding =
      known?.type === 'undecided'
        ? known
        : yield* withinBudget(searchForFace(problem, subspaceOf(problem, side), this.budget));
    if (finding?.type !== 'undecided') return null;
    const candidates = finding.candidates.map((candidate) => asGiven({ chain, problem }, side, candidate));
    return nearCertificate(this.given, side, candidates);
  }

  /** Where its points are far larger than the data suggest, even a small change of the data is felt in full. */
  private isTelling(nearby: Regular): boolean {
    const { cost, rhs } = balancing(this.given);
    const growth = nearby.type === 'path' ? nearby.centre.mu * cost * rhs : 1;
    const distance = distanceOf(nearby.chain);
    const keepsStrict = nearby.chain.every((_, i) => !this.takesStrictRow(nearby.chain.slice(0, i + 1)));
    return nearby.type !== 'unsolved' && keepsStrict && distance <= MAX_DISTANCE && distance * growth <= 1;
  }

  *centreOf(problem: Problem): Work<Centre | null> {
    this.budget.activity = '';
    if (!this.centres.has(problem)) this.centres.set(problem, yield* findCentre(problem));
    return this.centres.get(problem)!;
  }

  private *conclude(stage: Stage): Work<Regular> {
    const last = stage.problem.shape.order === 0 ? after(stage, standIn(stage.problem)) : stage;
    const centre = yield* this.centreOf(last.problem);
    return centre?.isProved
      ? { ...last, type: 'path', centre }
      : { ...last, type: 'unsolved', centre, limit: null };
  }

  private *bothSides(
    start: Stage,
    first: Side,
    mayGuess: boolean,
  ): Work<{ result: Regular; hasUnchecked: boolean }> {
    const own = yield* this.oneSide(start, first, mayGuess);
    const { chain, problem, inside } = own;
    const stage = { chain, problem, inside };
    if (own.proof) return { result: yield* this.withCertificate(start, own.proof, own), hasUnchecked: false };
    const hasObjective = (first === 'primal' ? problem.C : problem.b).some(Boolean);
    if (inside && !hasObjective)
      return { result: yield* this.constant(stage, offsetOf(chain), inside), hasUnchecked: false };

    const other = yield* this.oneSide(stage, otherSide(first), mayGuess);
    const hasUnchecked = own.hasUnchecked || other.hasUnchecked;
    if (other.proof)
      return {
        result: { ...(yield* this.withCertificate(start, other.proof, other)), ...stage },
        hasUnchecked,
      };
    if (inside && other.problem.shape.order === 0 && trustOf(other.chain) === 'exact')
      return { result: yield* this.constant(stage, offsetOf(other.chain), inside), hasUnchecked };
    if (other.inside && !(yield* this.centreOf(other.problem))?.isProved)
      yield* this.retryFromInside(other.problem);
    return { result: yield* this.conclude({ chain: other.chain, problem: other.problem }), hasUnchecked };
  }

  private *retryFromInside(problem: Problem): Work<void> {
    const [primal, dual] = [yield* this.find(problem, 'primal'), yield* this.find(problem, 'dual')];
    if (primal.type !== 'interior' || dual.type !== 'interior') return;
    const centre = yield* centreBetween(problem, primal.point, dual.point);
    if (centre?.isProved) this.centres.set(problem, centre);
  }

  /** A bounded set has a path even with no objective. */
  private *constant(stage: Stage, value: number, inside: Vector): Work<Regular> {
    const asItIs = yield* this.conclude(stage);
    return asItIs.type === 'path' ? asItIs : { ...stage, type: 'constant', value, inside };
  }

  private *oneSide(start: Stage, side: Side, mayGuess: boolean): Work<SideResult> {
    const nothing = { inside: null, proof: null, hasUnchecked: false };
    let stage: Stage = { chain: start.chain, problem: start.problem };
    while (stage.problem.shape.order > 0) {
      const { problem } = stage;
      this.budget.activity = `Looking for a face of the ${side} set, at order ${problem.shape.order}`;
      const finding = yield* this.find(problem, side);
      if (finding.type === 'interior') return { ...stage, ...nothing, inside: finding.point };
      const guess = finding.type === 'undecided' ? finding.face : null;
      const outcome =
        finding.type === 'checked'
          ? finding.outcome
          : guess &&
            mayGuess &&
            (yield* applyFace(problem, subspaceOf(problem, side), guess, 'face', this.budget));
      const isExact = trustOf(stage.chain) === 'exact';
      if (!outcome) return { ...stage, ...nothing, hasUnchecked: guess !== null };
      if (isInfeasibility(outcome)) return { ...stage, ...nothing, proof: isExact ? outcome : null };
      const next = after(stage, outcome);
      if (this.breaksStrict(next)) return { ...next, ...nothing, proof: this.strictProof };
      stage = next;
    }
    return { ...stage, ...nothing };
  }

  private *find(problem: Problem, side: Side): Work<Finding> {
    const known = this.findings.get(problem) ?? {};
    this.findings.set(problem, known);
    if (known[side]) return known[side];
    const subspace = subspaceOf(problem, side);
    const outcome = yield* reduceDiagonal(problem, subspace, this.budget);
    return (known[side] = outcome
      ? { type: 'checked', outcome }
      : yield* searchForFace(problem, subspace, this.budget));
  }

  private get strictProof(): Infeasibility {
    return { side: authorSide(this.given), cause: 'strict', certificate: null };
  }

  private breaksStrict({ chain }: Stage): boolean {
    return trustOf(chain) === 'exact' && this.takesStrictRow(chain);
  }

  /** Whether the last step is a face of the author's side that takes a row from a matrix that had to be definite. */
  private takesStrictRow(chain: Chain): boolean {
    const side = authorSide(this.given);
    const last = chain.at(-1)?.map;
    if (last?.type !== 'face' || last.side !== side) return false;
    const [before, now] = [chain.slice(0, -1), chain].map((steps) => survivors(this.given, steps).rows);
    return strictRows(this.given).some((row) => before.includes(row) && !now.includes(row));
  }

  /**
   * A contradiction that was found on a face proves infeasibility, but is no certificate of the problem as given.
   * If that has one, it is the W of highest rank.
   */
  private *withCertificate(
    start: Stage,
    found: Infeasibility,
    { chain }: Stage,
  ): Work<Regular & { type: 'infeasible' }> {
    const independent = independentOf(this.given, start);
    const { problem } = independent;
    let proof = found;
    if (found.cause === 'faces' || (found.certificate && chain.length > independent.chain.length)) {
      this.budget.activity = 'Looking for a certificate';
      const direct = yield* withinBudget(
        searchForFace(problem, subspaceOf(problem, found.side), this.budget),
      );
      const isCertificate =
        direct?.type === 'checked' && isInfeasibility(direct.outcome) && direct.outcome.certificate;
      const sentence = 'On that face a certificate proves infeasibility.';
      const lastStep = found.lastStep ?? { kind: 'face', sentence };
      proof = isCertificate
        ? (direct.outcome as Infeasibility)
        : { ...found, cause: 'faces', certificate: null, lastStep };
    }
    if (proof.certificate)
      proof = { ...proof, certificate: asGiven(independent, proof.side, proof.certificate) };
    return { ...start, type: 'infeasible', proof, shownBy: proof.certificate ? [] : chain };
  }
}
