import react from '@vitejs/plugin-react';
import { defineConfig, type ViteUserConfig } from 'vitest/config';
import manifest from './package.json' with { type: 'json' };

const page: ViteUserConfig = {
  // Relative, so that the page works from any sub-path.
  base: './',
  plugins: [react()],
  build: { outDir: 'dist/page', license: { fileName: 'licences.md' } },
  test: { include: ['src/**/*.test.ts'], testTimeout: 120_000 },
};

/** One file with its libraries inside, so that the installed package has no dependencies. */
const cli: ViteUserConfig = {
  define: { PACKAGE_VERSION: JSON.stringify(manifest.version) },
  publicDir: false,
  ssr: { noExternal: true, resolve: { mainFields: ['module', 'main'] } },
  build: {
    ssr: true,
    outDir: 'dist',
    emptyOutDir: false,
    license: { fileName: 'licences.md' },
    rolldownOptions: { input: { cli: 'src/cli/main.ts' } },
  },
};

export default defineConfig(({ mode }) => (mode === 'cli' ? cli : page));
