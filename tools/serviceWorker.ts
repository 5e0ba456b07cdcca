import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { minify, type Plugin, transformWithOxc } from 'vite';

const SOURCE = 'src/ui/offline/serviceWorker.ts';

/** Writes sw.js, with the list of the files that it caches. It changes whenever one of them does. */
export function serviceWorker(singleFile: string): Plugin {
  return {
    name: 'service-worker',
    apply: 'build',
    async writeBundle({ dir }) {
      const assets = readdirSync(join(dir!, 'assets')).map((name) => `assets/${name}`);
      const files = ['index.html', 'icon.svg', ...assets.toSorted()];
      const hash = createHash('sha256');
      for (const file of files) hash.update(readFileSync(join(dir!, file)));
      const release = { id: hash.digest('hex').slice(0, 12), files, singleFile };
      const { code } = await transformWithOxc(readFileSync(SOURCE, 'utf8'), SOURCE);
      const script = `const RELEASE = ${JSON.stringify(release)};\n${code.replace('export {};', '')}`;
      writeFileSync(join(dir!, 'sw.js'), (await minify('sw.js', script)).code);
    },
  };
}
