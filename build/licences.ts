import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const LICENCE_FILE = /(^|\/)(licen[cs]e|copying|notice)[^/]*$/i;
const CODE_FILE = /\.([cm]?[jt]s|json|map)$/;

interface Manifest {
  name: string;
  version: string;
  license?: string;
}

/** Every licence file in a package, since codecs and fonts bring their own. */
function licenceTexts(folder: string): string[] {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name).slice(folder.length).replaceAll('\\', '/'))
    .filter((path) => LICENCE_FILE.test(path) && !CODE_FILE.test(path) && !path.includes('node_modules'));
  return [...new Set(files.sort().map((path) => readFileSync(folder + path, 'utf8').trim()))];
}

/**
 * Writes the licences of the packages in the build, and fails on one that is only under the GPL or LGPL. `stylePackages`
 * enter it through a style sheet, which leaves no trace among a chunk's modules.
 */
export function licences(stylePackages: string[] = []): Plugin {
  return {
    name: 'toolroll:licences',
    generateBundle(_, bundle) {
      const modules = Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
      const folders = modules.flatMap((id) => /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/.exec(id)?.[0] ?? []);
      const sections = new Map<string, string>();

      for (const folder of new Set([...folders, ...stylePackages.map((name) => join('node_modules', name))])) {
        const manifest: Manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
        const { name, version, license = 'see below' } = manifest;
        if (license.split(' OR ').every((option) => /GPL/.test(option))) this.error(`${name} is under the ${license}.`);
        const heading = `${name} ${version} (${license})`;
        sections.set(heading, [`${heading}\n${'='.repeat(heading.length)}`, ...licenceTexts(folder)].join('\n\n'));
      }

      const body = [...sections.values()].sort().join('\n\n\n');
      // The byte-order mark makes a browser read it as UTF-8 whatever the host says.
      const source = `\ufeffToolroll includes the following software.\n\n\n${body}\n`;
      this.emitFile({ type: 'asset', fileName: 'third-party-licences.txt', source });
    },
  };
}
