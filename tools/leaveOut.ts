import type { Plugin } from 'vite';

const EMPTY = '\0left-out';

/** Puts an empty module in the place of each of these packages. */
export function leaveOut(packages: string[]): Plugin {
  return {
    name: 'leave-out',
    enforce: 'pre',
    resolveId: { filter: { id: new RegExp(`^(${packages.join('|')})$`) }, handler: () => EMPTY },
    load: { filter: { id: new RegExp(`^${EMPTY}$`) }, handler: () => 'export {};' },
  };
}
