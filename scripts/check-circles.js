// Refuses import circles in src/, be they by value, by type or lazy. The usual tools miss those through `import.meta.glob`.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import ts from 'typescript';

const files = readdirSync('src', { recursive: true })
  .map((path) => `src/${path.replaceAll(sep, '/')}`)
  .filter((path) => /\.tsx?$/.test(path));

function importsOf(file) {
  const text = readFileSync(file, 'utf8');
  const locate = (name) => (name.startsWith('~') ? `src${name.slice(1)}` : posix.join(posix.dirname(file), name));
  const named = ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => /^[.~]/.test(fileName))
    .flatMap(({ fileName }) => ['.ts', '.tsx', '/index.ts'].map((ending) => locate(fileName) + ending))
    .filter(existsSync);
  const globbed = Array.from(text.matchAll(/import\.meta\.glob[^(]*\('([^']+)'/g)).flatMap(([, glob]) => {
    const pattern = new RegExp(`^${locate(glob).replaceAll('*', '[^/]+')}$`);
    return files.filter((other) => pattern.test(other));
  });
  return [...named, ...globbed];
}

const finished = new Set();

function visit(file, chain) {
  if (chain.includes(file)) {
    console.error(`Import circle: ${[...chain.slice(chain.indexOf(file)), file].join(' → ')}`);
    process.exitCode = 1;
  } else if (!finished.has(file)) {
    for (const next of importsOf(file)) visit(next, [...chain, file]);
    finished.add(file);
  }
}

for (const file of files) visit(file, []);
