// How many planted secrets `secret-detect` finds in folders of real files, and what it finds in them unchanged.
//   node bench/secrets.js [--list] <folder>...      after `npm run build`; --list prints each miss and finding
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { digestOf, placesIn, plant } from './planting.js';

const LARGEST_FILE = 1e6;
/** So that no one project decides the figure. */
const MOST_PLACES = 100;

const { values, positionals: folders } = parseArgs({ options: { list: { type: 'boolean' } }, allowPositionals: true });
const { run } = await import(pathToFileURL('dist/node/library.js').href);

const findingsIn = async (text) => JSON.parse((await run([{ id: 'secret-detect' }], text)).value);

function* filesIn(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = join(folder, entry.name);
    if (entry.isDirectory() && entry.name !== '.git') yield* filesIn(path);
    if (!entry.isFile() || statSync(path).size > LARGEST_FILE) continue;
    const text = readFileSync(path, 'utf8');
    if (!text.includes('\0')) yield { path, text };
  }
}

function list(label, path, text, from, to) {
  const shown = `${text.slice(Math.max(0, from - 70), from)}‹${text.slice(from, Math.min(to, from + 70))}›${text.slice(to, to + 20)}`;
  if (values.list) console.log(`${label}\t${path}\t${shown.replace(/\s*\n\s*/g, '¶')}`);
}

const seenPlaces = new Set();
const seenValues = new Set();

function isNew(seen, key) {
  return !seen.has(key) && Boolean(seen.add(key));
}

async function measure(folder) {
  const counts = { files: 0, lines: 0, findings: 0, places: 0, found: 0 };
  const candidates = [];
  for (const { path, text } of filesIn(folder)) {
    counts.files++;
    counts.lines += text.split('\n').length;
    const places = placesIn(text);
    for (const place of places) {
      // Places with the same surroundings count once.
      const key = `${place.before.trimStart().slice(-40)}\n${place.after.slice(0, 10)}`;
      if (isNew(seenPlaces, key)) candidates.push({ path, text, place, order: digestOf(key) });
    }
    for (const { type, index, length } of await findingsIn(text)) {
      const end = index + length;
      if (places.some(({ from, to }) => from < end && to > index) || !isNew(seenValues, text.slice(index, end)))
        continue;
      counts.findings++;
      list(`finding ${type}`, path, text, index, end);
    }
  }

  for (const { path, text, place } of candidates.sort((a, b) => a.order.compare(b.order)).slice(0, MOST_PLACES)) {
    const { text: planted, from, to } = plant(text, place);
    const isFound = (await findingsIn(planted)).some(({ index, length }) => index <= from && index + length >= to);
    counts.places++;
    if (isFound) counts.found++;
    else list(`miss ${place.placeholder}`, path, planted, from, to);
  }
  return counts;
}

function print(name, { files, lines, findings, places, found }) {
  const share = places > 0 ? ` (${((100 * found) / places).toFixed(1)}%)` : '';
  console.log(
    `${name}: ${found} of ${places} planted${share}; ${findings} distinct findings in ${files} files of ${lines} lines`,
  );
}

const total = {};
for (const folder of folders) {
  const counts = await measure(folder);
  print(basename(folder), counts);
  for (const [name, count] of Object.entries(counts)) total[name] = (total[name] ?? 0) + count;
}
print('All', total);
