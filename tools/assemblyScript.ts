import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Plugin } from 'vite';

const SUFFIX = '.base64';
/** By source text. The page and each worker are built apart, and would compile the same file again. */
const compiled = new Map<string, Promise<string>>();

async function compile(source: string): Promise<string> {
  const { compileString } = await import('assemblyscript/asc');
  const { binary, error, stderr } = await compileString(source, {
    optimizeLevel: 3,
    runtime: 'stub',
    enable: 'simd',
    noAssert: true,
  });
  if (error || !binary) throw new Error(stderr.toString());
  return Buffer.from(binary).toString('base64');
}

/** Lets `import bytes from './name.as.base64'` give name.as.ts as WebAssembly, in base64. */
export function assemblyScript(): Plugin {
  return {
    name: 'assembly-script',
    enforce: 'pre',
    resolveId: {
      filter: { id: /\.as\.base64$/ },
      handler: (id, importer) => `\0${resolve(dirname(importer!), id)}`,
    },
    load: {
      filter: { id: /\.as\.base64$/ },
      async handler(id) {
        const source = readFileSync(`${id.slice(1, -SUFFIX.length)}.ts`, 'utf8');
        if (!compiled.has(source)) compiled.set(source, compile(source));
        return `export default '${await compiled.get(source)}';`;
      },
    },
  };
}
