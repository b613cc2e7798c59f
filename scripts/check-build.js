// Checks the built site against its budgets, and that the precache list is its files, each used and none a copy.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, relative, sep } from 'node:path';
import { gzipSync } from 'node:zlib';

const SITE = 'dist/web';
const HOME_BUDGET = 60_000;
const TOTAL_BUDGET = 15_000_000;

const read = (file) => readFileSync(join(SITE, file));
const gzipped = (files) => [...files].reduce((total, file) => total + gzipSync(read(file)).length, 0);

const files = readdirSync(SITE, { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile())
  .map((entry) => relative(SITE, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
  .filter((file) => file !== 'sw.js');

/** The page's scripts and styles, and all that they import statically. A set visits what is added during a loop. */
function homeFiles() {
  const links = read('index.html')
    .toString()
    .matchAll(/"\.\/([^"]+\.(?:js|css))"/g);
  const found = new Set(Array.from(links, ([, file]) => file));
  for (const file of found) {
    for (const [, path] of read(file)
      .toString()
      .matchAll(/(?:\bfrom|\bimport)\s*["'](\.[^"']+)["']/g)) {
      found.add(posix.join(posix.dirname(file), path));
    }
  }
  return found;
}

/** The files that no chain of names leads to from the page. pdf.js makes up the names in its own folder as it runs. */
function unusedFiles() {
  const byName = new Map(files.map((file) => [posix.basename(file), file]));
  const reached = new Set(['index.html']);
  for (const file of reached) {
    if (!/\.(html|js|css|webmanifest)$/.test(file)) continue;
    for (const word of read(file)
      .toString()
      .split(/[^\w.-]+/)) {
      if (byName.has(word)) reached.add(byName.get(word));
    }
  }
  return files.filter((file) => !reached.has(file) && !file.startsWith('pdfjs/'));
}

function copies() {
  const digests = files.map((file) => createHash('sha256').update(read(file)).digest('hex'));
  return files.map((file, index) => [file, files[digests.indexOf(digests[index])]]).filter(([a, b]) => a !== b);
}

const listed = Array.from(
  read('sw.js')
    .toString()
    .matchAll(/"url":"([^"]+)"/g),
  ([, url]) => url,
);
const home = gzipped(homeFiles());
const total = gzipped(files);

const faults = [
  ...files.filter((file) => !listed.includes(file)).map((file) => `${file} is not precached`),
  ...listed.filter((url) => !files.includes(url)).map((url) => `${url} is precached but not built`),
  ...listed.filter((url, index) => listed.indexOf(url) !== index).map((url) => `${url} is listed twice`),
  ...unusedFiles().map((file) => `${file} is not used`),
  ...copies().map(([copy, original]) => `${copy} is a copy of ${original}`),
];
if (home === 0) faults.push('index.html names no script or style');
if (home > HOME_BUDGET) faults.push(`the home page is over its budget of ${HOME_BUDGET} bytes`);
if (total > TOTAL_BUDGET) faults.push(`the site is over its budget of ${TOTAL_BUDGET} bytes`);

console.log(
  `Home: ${(home / 1e3).toFixed(1)} kB. All ${files.length} files: ${(total / 1e6).toFixed(2)} MB. Both gzipped.`,
);
for (const fault of faults) console.error(`Build check: ${fault}.`);
process.exitCode = faults.length > 0 ? 1 : 0;
