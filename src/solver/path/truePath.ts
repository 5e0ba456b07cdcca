import { combine } from '../../linalg/vector';
import { type Point, unknownCount } from '../../sdp/point';
import { isAtRounding, type PathTools, polish, recentre } from './centring';
import { type Centre, RUNG_RATIO as RATIO } from './interior';

/** This many rungs below the first, μ is far under rounding level and the path has stopped moving. */
const DEEPEST = 24;
/** This many rungs below the first, the Schur complement is too ill-conditioned for Newton steps to help. */
const NEWTON_DEPTH = 11;
/** Above this many unknowns a Gauss-Newton step costs many Newton steps, which often get to rounding level too. */
const MANY_UNKNOWNS = 1000;

/**
 * The central path, computed apart from any run. A ladder of well-centred points a factor 8 apart in μ is cached, and s_μ
 * is polished from the two rungs around it. So s_μ depends on μ alone and not on what was asked for before,
 * which makes every run repeatable to the bit.
 */
export class TruePath {
  readonly exists: boolean;
  /** The μ at which the data are in balance. */
  readonly naturalMu: number;
  private readonly rungs = new Map<number, Point | null>();

  constructor(
    private readonly tools: PathTools,
    centre: Centre | null,
  ) {
    this.exists = centre !== null;
    this.naturalMu = centre?.mu ?? 1;
    this.rungs.set(0, centre && centre.point);
  }

  /** s_μ to rounding level, or null where it cannot be had. */
  at(mu: number): Point | null {
    const { problem } = this.tools;
    if (unknownCount(problem) <= MANY_UNKNOWNS) {
      const close = this.near(mu);
      return close && polish(this.tools, close, mu);
    }
    const closer = this.near(mu, 0);
    return closer && (isAtRounding(problem, closer, mu) ? closer : polish(this.tools, closer, mu));
  }

  /** s_μ to about six digits, which is enough to draw it, at a fraction of the cost. */
  near(mu: number, goal = 1e-6): Point | null {
    const level = Math.max(Math.ceil(Math.log2(mu / this.naturalMu) / Math.log2(RATIO)) + 0, -DEEPEST);
    const above = this.rung(level);
    if (!above) return null;
    const below = this.rung(level - 1);
    // Both rungs are feasible and inside the cone, and so is every point between them.
    const share = Math.max(0, (RATIO * (mu / this.muAt(level)) - 1) / (RATIO - 1));
    const guess = below ? combine([above, below], [share, 1 - share]) : above;
    return this.approach(guess, mu, level, goal) ?? guess;
  }

  private muAt(level: number): number {
    return this.naturalMu * RATIO ** level;
  }

  private approach(guess: Point, mu: number, level: number, goal: number): Point | null {
    return level > -NEWTON_DEPTH ? recentre(this.tools.problem, guess, mu, goal) : null;
  }

  private rung(level: number): Point | null {
    let point = this.rungs.get(level);
    if (point === undefined) {
      const mu = this.muAt(level);
      const neighbour = this.rung(level - Math.sign(level));
      point = neighbour && (this.approach(neighbour, mu, level, 1e-2) ?? polish(this.tools, neighbour, mu));
      this.rungs.set(level, point && point.slice());
    }
    return point;
  }
}
