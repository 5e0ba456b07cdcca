/** What a direction is. This is all that the page needs; `factorisers.ts` has what each one does. */
export interface DirectionTraits {
  label: string;
  /** Whether it makes the system square, so that it can be damped to stay in the cone, but leaves ‖ZX‖ large. */
  isSymmetrised: boolean;
  /** Whether it treats X and Z as equals. From a point on the path, all that do take the same step. */
  isPrimalDual: boolean;
}

export const DIRECTIONS = {
  gn: { label: 'Gauss-Newton', isSymmetrised: false, isPrimalDual: true },
  aho: { label: 'AHO', isSymmetrised: true, isPrimalDual: true },
  hkm: { label: 'HKM', isSymmetrised: true, isPrimalDual: true },
  nt: { label: 'Nesterov-Todd', isSymmetrised: true, isPrimalDual: true },
  barrier: { label: 'Barrier', isSymmetrised: true, isPrimalDual: false },
} satisfies Record<string, DirectionTraits>;

export type DirectionName = keyof typeof DIRECTIONS;

export const PRIMAL_DUAL_DIRECTIONS = (Object.keys(DIRECTIONS) as DirectionName[]).filter(
  (name) => DIRECTIONS[name].isPrimalDual,
);
