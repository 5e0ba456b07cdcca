import { InputError } from '../../sdp/inputError';
import { SUCH_THAT, texGoal, texName, texProgram } from '../tex';
import type { Understanding } from '.';
import type { Membership, Statement } from './syntax/tree';
import { ADJOINT, texLoops, texTree } from './typesetTree';
import type { Declaration } from './variables';

/** In characters of TeX: statements typed on one line share a line while they are this short. */
const SHORT = 90;

/** The problem as it was typed, with the size and kind that each vector and matrix was taken to have. */
export function typeset(
  { program, declarations, model, matrixSigns }: Understanding,
  objective?: string,
): string {
  const { goal, statements, definitions } = program;
  const constraints = statements.flatMap((statement) => {
    const tex = statement.kind === 'relation' ? texTree(statement.tree, matrixSigns) : texCone(statement);
    return tex ? { line: statement.tree.place.line, tex: tex + texRange(statement) } : [];
  });
  const named = Array.from(definitions, ([name, { parameters, body }]) => ({
    line: body.place.line,
    tex: `${texName(name)}${parameters.length > 0 ? `(${parameters.map(texName).join(',')})` : ''}=${texTree(body)}`,
  }));
  const bySpace = new Map<string, string[]>();
  const variables = model.outputs
    .filter(({ name, monomials }) => !monomials && !definitions.has(name))
    .map(({ name }) => name);
  for (const name of variables) {
    const declaration = declarations.get(name);
    const space = declaration && !(declaration instanceof InputError) ? texSpace(declaration) : '';
    bySpace.set(space, [...(bySpace.get(space) ?? []), texName(name)]);
  }
  const spaces = [...bySpace]
    .filter(([space]) => space || !goal)
    .map(([space, names]) => ({ line: 0, tex: names.slice(0, 12).join(',') + space }));
  const head: Parameters<typeof texProgram>[0] = goal
    ? [texGoal(goal.sense), [objective ?? texTree(goal.objective)]]
    : ['\\text{find}', joined(spaces)];
  const isComplex = program.hasComplexData || spaces.some(({ tex }) => /mathbb [CH]/.test(tex));
  const tex = texProgram(
    head,
    [SUCH_THAT, joined(constraints)],
    ['\\text{over}', goal ? joined(spaces) : []],
    ['\\text{with}', joined(named)],
  );
  return tex.replaceAll(ADJOINT, isComplex ? '*' : '\\mathsf T');
}

function joined(items: readonly { line: number; tex: string }[]): string[] {
  const lines: string[] = [];
  items.forEach(({ line, tex }, k) => {
    const isBeside = line === items[k - 1]?.line && lines.at(-1)!.length + tex.length < SHORT;
    lines.push(isBeside ? `${lines.pop()},\\;\\;${tex}` : tex);
  });
  return lines;
}

function texRange(statement: Statement): string {
  const entrywise =
    statement.kind === 'relation' && statement.isEntrywise && statement.tree.args.length === 2
      ? '\\text{ entrywise}'
      : '';
  if (statement.loops.length === 0) return entrywise;
  const isForAll = statement.loops[0].args[1]?.kind === 'extent';
  return `${entrywise},\\;\\;${isForAll ? '\\forall ' : ''}${texLoops(statement.loops)}`;
}

/** The part of a description that constrains; the rest shows in the variable's space. */
function texCone({ tree, traits }: Membership): string | null {
  const subject = texTree(tree);
  if (traits.has('sos')) return `${subject}\\text{ is SOS}`;
  const cones = [
    traits.has('definite') ? `${subject}\\succ0` : traits.has('semidefinite') && `${subject}\\succeq0`,
    traits.has('nonnegative') && `${subject}\\ge0`,
  ];
  return cones.filter(Boolean).join(',\\;') || null;
}

function texSpace({ rows, columns, traits }: Declaration): string {
  const field = traits.has('complex') ? 'C' : 'R';
  if (rows * columns === 1) return field === 'C' ? '\\in\\mathbb C' : '';
  const structure = (['toeplitz', 'hankel', 'diagonal', 'skew'] as const).filter((trait) =>
    traits.has(trait),
  );
  const words = structure
    .map((word) => `\\text{ ${/^[th]/.test(word) ? word[0].toUpperCase() + word.slice(1) : word}}`)
    .join('');
  if (traits.has('hermitian') || traits.has('symmetric'))
    return `\\in\\mathbb ${traits.has('hermitian') ? 'H' : 'S'}^{${rows}}${words}`;
  return `\\in\\mathbb ${field}^{${columns === 1 ? rows : `${rows}\\times${columns}`}}${words}`;
}
