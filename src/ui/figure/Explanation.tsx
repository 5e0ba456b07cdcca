import type { JSX } from 'react';
import { NARROW, WIDE } from '../../analysis/neighbourhoods';
import type { FigureName } from '../../formats/link/scene';
import { CENTRED } from '../../solver/rules';
import { Rich } from '../typeset/Rich';
import { FittedTex } from '../typeset/Tex';
import { useInteraction } from './interaction';
import { FIGURE_TITLES } from './titles';

const tex = String.raw;

/** Paragraphs, and formulas in TeX that start with $. */
const EXPLANATIONS: Record<FigureName, string[]> = {
  merit: [
    'A point is on the central path when three equations hold. The merit (1.7) is the size of what is left of them, so it is 0 on the path:',
    tex`$\|F_\mu\|^2=\|\mathcal A^*(y)+Z-C\|^2+\|\mathcal A(X)-b\|^2+\|ZX-\mu I\|^2`,
    'Each round lowers μ, which raises the merit (“before a step”), and takes one step, which lowers it (“after it”). The run stops near the tolerance ε. By (3.12) a step should at least halve the merit. If every step does, (3.23) gives the upper bound:',
    tex`$\|F_{\mu_k}(s_k)\|\le2^{-k}\|F_{\tau\mu_0}(s_0)\|+(1-\tau)\mu_0\sqrt n\sum_{j<k}\frac{\tau^j}{2^{k-j}}`,
    'Values that are only rounding noise sit on the floor marked ≈ 0. A start on the path has merit 0, and is left out.',
  ],
  distance: [
    'How far each iterate is from the point of the path that it aimed at: d = ‖s_k − s_μ‖. The method never knows this; we compute the path apart from the run. Within the safe radius, σ_min/2 in (2.9), steps towards that point converge quadratically and, by (2.8c) and (2.8d), the merit implies a range for d:',
    tex`$\frac{\|F_\mu(s)\|}{2\sigma_{\max}}\le d\le\frac{2\|F_\mu(s)\|}{\sigma_{\min}}`,
    'Within the halving radius (2.27), a step is sure to halve the merit:',
    tex`$d<\frac{\sigma_{\min}^2}{8\sigma_{\max}}`,
    'The range is hatched where d is outside the safe radius: there it is not guaranteed.',
  ],
  singular: [
    'Each step solves a linear system, whose matrix is the Jacobian F′. The nearer its smallest singular value σ_min is to 0, the more a small error moves the step. Dots are at the iterates, and green lines at the path points that they aimed at. Within the safe radius, (2.8a) and (2.8b) keep the dots in the proven range:',
    tex`$\tfrac12\sigma_{\min}\le\sigma_{\min}(s),\qquad\sigma_{\max}(s)\le2\sigma_{\max}`,
    'The dashed lines are the least and the most over the whole path from μ₀ down to ε, estimated by sampling. They are drawn where Theorem 3.3 applies, and give its certified τ = 1 − α:',
    tex`$\alpha=\frac1{\sqrt n\mu_0}\min\left\{\frac{\sigma_{\min}^2}8,\frac{\sigma_{\min}^3}{32\sigma_{\max}}\right\}`,
  ],
  gap: [
    'If X and (y, Z) are feasible, the two objectives differ by ⟨X,Z⟩ ≥ 0. So each is a bound on the optimum, from its own side. On the path ZX = μI, and the gap is nμ, where n is the order of X:',
    tex`$\langle C,X\rangle-b^{\mathsf T}y=\langle X,Z\rangle=n\mu`,
    'Both are shown in your own sign and units. Each green bar is nμ long and starts at the objective of y, so it just reaches that of X when the gap is nμ. The number by the title is the gap at the selected iterate.',
  ],
  neighbourhood: [
    'Take μ = ⟨X,Z⟩/n. Then the eigenvalues λ of ZX/μ average 1, and on the path all are 1. Short-step methods keep to a narrow neighbourhood of the path, and long-step methods to a wide one:',
    tex`$\text{narrow: }\|\lambda-1\|_2\le ${NARROW},\qquad\text{wide: }\lambda_{\min}\ge ${WIDE}`,
    'The limits vary from text to text, and no rule here enforces them. The narrow one needs each λ in the band, but that is not enough: a filled dot says that it holds. Feasibility is not tested. Of a large matrix only the extremes are drawn, and nothing where X is not definite or μ is rounding noise.',
  ],
  decrement: [
    'The barrier method maximises b^{T}y + μ log det Z(y) by Newton’s method. With H the Hessian of −log det Z, the decrement is the length of the full step dy in the norm of H:',
    tex`$\delta=\sqrt{dy^{\mathsf T}H\,dy},\qquad y\leftarrow y+\frac{dy}{1+\delta}`,
    `The damped step stays in the Dikin ellipsoid, and so in the set. Each δ is for the μ that the next step aims at. One step after δ < ${CENTRED} the iterate counts as centred, μ falls, and δ jumps.`,
  ],
  path: [
    'The central path is the set of solutions of (1.5), one for each μ > 0:',
    tex`$\mathcal A^*(y)+Z=C,\quad\mathcal A(X)=b,\quad ZX=\mu I,\quad X,Z\succ0`,
    'The picture shows one side, y or X. An iterate need not be feasible, so whether it is in the cone is read from its own eigenvalues and not from where its mark falls.',
    'The Dikin ellipsoid is the unit ball of the Hessian of −log det at the selected iterate, and always lies in the set. The narrow neighbourhood is drawn as the points for which some feasible partner on the other side is in it.',
    'Drag the objective’s arrow or the ring at the start, or focus either and use the arrow keys. Drag the picture to pan or turn it, and scroll or pinch to zoom.',
  ],
  step: [
    'The paper’s Figure 3.1. If s_c is close to s_μ, and s_μ is close to s_τμ, then s_c is within reach of s_τμ, and one step lands closer still (2.22):',
    tex`$\|s_+-s_{\tau\mu}\|\le\|s_c-s_{\tau\mu}\|^2/\sigma_{\min}`,
    'The picture is the plane through s_τμ, s_μ and s_c, so their three distances are true. s_{+} is turned into that plane about the line through the two path points, which keeps its distance from both. Singular values are those at s_τμ.',
    'The table gives each line of the proof with its number in the paper. Where a line’s own hypothesis is not met, the proof makes no claim. The count of steps is that of (3.25) to (3.31).',
  ],
  map: [
    'Each cell is a whole run of Algorithm 1.1 from the current start. A run that keeps to the path takes about',
    tex`$k=\log(\varepsilon/\mu_0)/\log\tau`,
    'steps (3.31); cells that would take too long show that count instead of being run. A cell is certified if 1 − τ ≤ α, with α estimated, and the start meets (3.16) and (3.17).',
  ],
  eigenvalues: [
    'On the path X and Z share their eigenvectors, and by (1.5) their eigenvalues pair up:',
    tex`$x_iz_i=\mu`,
    'As μ falls, one of each pair vanishes. Under strict complementarity, part (iii) of Assumption 1.1, the other does not, and the ranks of X and Z add up to n. The axis is logarithmic on each side of zero.',
  ],
  meaning: [
    'For a graph, Xᵢⱼ is the inner product of two vectors, drawn here at length 1. They are seen in a plane chosen from the last iterate. A cut is computed from the whole vectors, and the bound from the dual side, raised if need be until it holds. Drag the ring on the hyperplane, or focus it and use the arrow keys. The average cut, over all hyperplanes, is',
    tex`$\frac1\pi\sum_{ij\in E}w_{ij}\arccos(v_i^{\mathsf T}v_j)`,
    'For a polynomial, γ is called a bound only at an iterate where p − γ is a sum of squares, to rounding.',
    'For a Lyapunov function, arrows give the direction of the flow on the ellipse. They all point inwards just when',
    tex`$A^{\mathsf T}P+PA\prec0`,
  ],
  table: [
    'The figures of each iterate of Algorithm 1.1. “Before” is the merit of the previous iterate at this μ. A dash is a figure that could not be computed, or not yet.',
    tex`$\mu_k=\tau^k\mu_0,\qquad\text{merit}=\|F_{\mu_k}(s_k)\|,\qquad\text{gap}=\langle C,X\rangle-b^{\mathsf T}y`,
  ],
};

/** In place of those that rest on the paper's proof. */
const FOR_OTHER_METHODS: Partial<typeof EXPLANATIONS> = {
  merit: [...EXPLANATIONS.merit.slice(0, 2), EXPLANATIONS.merit.at(-1)!],
  distance: [
    'How far each iterate is from the point of the path at its own μ. The method never knows this; we compute the path apart from the run.',
  ],
  singular: [
    'The extreme singular values of the Jacobian F′, at the iterates (dots) and on the path (green lines). The nearer the smallest is to 0, the more a small error moves a Gauss-Newton step.',
  ],
  step: [
    'One step, from s_c to s_{+}, with the path points s_μ and s_{μ′} at the μ of each. The picture is the plane through s_{μ′}, s_μ and s_c, so their three distances are true. s_{+} is turned into that plane about the line through the two path points.',
  ],
  map: [
    'Each cell is a whole run from the current start, with the current direction, a fixed τ and one full step for each μ, whatever rule is chosen. Cells that would take too long show a predicted count of steps.',
  ],
  table: [
    'The figures of each iterate. “Before” is the merit of the previous iterate at this μ, and the barrier method’s decrement is that of the step which leaves the iterate. A dash is a figure that could not be computed, or not yet.',
  ],
};

export function Explanation({ name }: { name: FigureName }): JSX.Element {
  const { isPaperMethod } = useInteraction();
  const parts = (!isPaperMethod && FOR_OTHER_METHODS[name]) || EXPLANATIONS[name];
  return (
    <>
      <h3>{FIGURE_TITLES[name]}</h3>
      {parts.map((part) =>
        part.startsWith('$') ? (
          <FittedTex key={part} tex={part.slice(1)} />
        ) : (
          <p key={part}>
            <Rich text={part} />
          </p>
        ),
      )}
      <p className="remark">
        Numbers refer to Kruk and Wolkowicz, Journal of Applied Mathematics 2003:10, 517–534.
      </p>
    </>
  );
}
