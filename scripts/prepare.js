// npm runs this when it packs the project or installs it from git, which both need a build,
// and also after `npm ci` in a checkout, where `npm start` and `npm test` build for themselves.
// A tarball is built already, so `prepack` leaves `prepare` out of its manifest, and `postpack` puts it back.
import { execSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';

const { npm_command: command, npm_config_local_prefix: project, npm_config_global: isGlobal } = process.env;

const isOwnProject = project !== undefined && realpathSync(project) === realpathSync('.');
const isForOthers = ['pack', 'publish', 'link'].includes(command) || isGlobal === 'true' || !isOwnProject;

// Some versions of npm run `prepare` on packing in spite of --ignore-scripts.
if (isForOthers && process.env.npm_config_ignore_scripts !== 'true') {
  // `npm pack` prints its result on standard output, so the build must not.
  const run = (line) => execSync(line, { stdio: ['ignore', 2, 2] });
  if (!existsSync('node_modules/vite')) run('npm ci --include=dev --ignore-scripts --global=false --dry-run=false');
  run('npm run build');
}
