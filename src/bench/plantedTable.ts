import { solve } from '../analysis/solve';
import { Inquiry } from '../answer/inquiry';
import type { Problem } from '../sdp/problem';
import { DEFAULT_SETTINGS } from '../solver/settings';
import { printTable } from './measure';
import { claimOfCsdp, claimOfSdpa } from './otherSolvers';
import { type Claim, grade, type Planted, PLANTED_KINDS, plantedProblem } from './planted';

/** Seeds that no test uses. */
const SEEDS = Array.from({ length: 50 }, (_, i) => 1000 + i);

function ourClaim(problem: Problem): Claim {
  return solve(new Inquiry(problem), { ...DEFAULT_SETTINGS, rule: 'long' }, false).verdict;
}

/** The others have no word for a gap or an unattained optimum, so the right value counts as their right answer. */
function lenient(planted: Planted): Planted {
  return planted.values ? { ...planted, status: 'optimal' } : planted;
}

function* rows(): Generator<string[]> {
  for (const kind of PLANTED_KINDS) {
    const cells = [0, 9].flatMap((decades) => {
      const problems = SEEDS.map((seed) => plantedProblem(kind, seed, decades));
      return [ourClaim, claimOfCsdp, claimOfSdpa].map((claimOf) => {
        const grades = problems.map((planted) =>
          grade(claimOf === ourClaim ? planted : lenient(planted), claimOf(planted.problem)),
        );
        const share = (result: string): number =>
          (100 * grades.filter((other) => other === result).length) / grades.length;
        return `${share('right')} / ${share('false')}`;
      });
    });
    yield [kind, ...cells];
  }
}

export function plantedBesideOthers(): Promise<void> {
  return printTable(
    'Planted answers: percent right / percent false',
    ['Planted', 'Ours', 'CSDP', 'SDPA', 'Ours, scaled', 'CSDP, scaled', 'SDPA, scaled'],
    rows(),
  );
}
