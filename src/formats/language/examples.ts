/** The editor's worked examples, each with its optimum in closed form. */
export const EXAMPLES: readonly { title: string; text: string; optimum: number }[] = [
  {
    title: 'A disc and a half-plane',
    text: `maximize x + 2y
subject to [1 x y; x 1 0; y 0 1] >= 0
           x + y <= 1.2
`,
    optimum: 1.8 + Math.sqrt(0.14),
  },
  {
    title: 'Standard form',
    text: `C = [2 1; 1 3]
minimize   <C, X>
subject to tr X = 1
           X ⪰ 0
`,
    optimum: (5 - Math.sqrt(5)) / 2,
  },
  {
    title: 'Max-cut, with a sum over edges',
    text: `E = [1 2; 2 3; 3 4; 4 5; 5 1]
maximize sum((1 - X_ij)/2 for (i,j) in E)
subject to X_ii = 1 for i = 1..5
           X ⪰ 0
`,
    optimum: (25 + 5 * Math.sqrt(5)) / 8,
  },
  {
    title: 'The largest eigenvalue',
    text: `A = [2 1 0; 1 0 1; 0 1 -2]
minimize   lambda_max(A + diag(x))
subject to sum(x) = 0
`,
    optimum: 4 / 3,
  },
  {
    title: 'A Lyapunov inequality',
    text: `A = [0 1; -2 -1]
minimize   trace(P)
subject to A'P + PA ⪯ -I
           P ⪰ 0
`,
    optimum: 2.5,
  },
  {
    title: 'The H∞ norm, with blocks',
    text: `A = [0 1; -1 -1]
B = [0; 1]
C = [1 0]
minimize γ
subject to [A'P + PA, PB, C'
            *,        -γ, 0
            *,        *,  -γ] ⪯ 0
           P ⪰ 0
`,
    optimum: 2 / Math.sqrt(3),
  },
  {
    title: 'A sum of squares',
    text: `p = x^4 - 4x^2 + 1
maximize   γ
subject to p - γ is SOS
`,
    optimum: -3,
  },
  {
    title: 'The smallest ellipse, with log det',
    text: `V = [2 0; 0 1; 1 1]  # points, by rows
maximize   log det P
subject to V[i,:] P V[i,:]' <= 1 for all i
           P in S^2
`,
    optimum: Math.log(15 / 64),
  },
  {
    title: 'Telling two qubits apart',
    text: `ρ = [1 0; 0 0]
σ = [1 -i; i 1]/2
M Hermitian 2x2
maximize   (tr(ρ M) + tr(σ (I - M)))/2
subject to 0 ⪯ M ⪯ I
`,
    optimum: (2 + Math.SQRT2) / 4,
  },
  {
    title: 'Pasted from LaTeX',
    text: String.raw`\begin{aligned}
\min\quad & x_{12} \\
\text{s.t.}\quad & \begin{pmatrix}
  1 & x_{12} \\ x_{12} & t
\end{pmatrix} \succeq 0, \quad t \le \frac14
\end{aligned}
`,
    optimum: -0.5,
  },
];
