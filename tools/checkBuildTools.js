// Runs before the build that npm starts on an install. For a global install from git, npm leaves the development
// dependencies out (npm/cli#8440), and the build would end in “vite: not found”.
import { existsSync } from 'node:fs';

if (!existsSync('node_modules/vite')) {
  console.error(
    process.env.npm_config_global === 'true'
      ? 'This npm cannot build Central Path during a global install. Run `npm pack` on the same URL, and then `npm install -g` on the .tgz file that it writes.'
      : 'Central Path is built with its development dependencies. Run `npm install --include=dev`.',
  );
  process.exit(1);
}
