// Writes the library's type declarations. The compiler copies import paths as they are written, and a consumer
// knows neither our `~` alias nor, under Node's rules, paths without an extension.
import { mkdirSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';

const IMPORT_PATH = /(?<=(?:from |import\()['"])[.~][^'"]*/g;
const ENTRY = 'cli/library';

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
const emitting = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true, types: [] };
const program = ts.createProgram([`src/${ENTRY}.ts`], { ...options, ...emitting });

function declarationOf(module) {
  let text;
  program.emit(program.getSourceFile(`src/${module}.ts`), (_path, written) => (text = written));
  if (text === undefined) throw new Error(`The compiler wrote no declarations for src/${module}.ts.`);
  return text;
}

// A set visits what is added to it on the way, so this reaches every module that the public types mention.
const modules = new Set([ENTRY]);
for (const module of modules) {
  const folder = posix.dirname(module);
  const declaration = declarationOf(module).replace(IMPORT_PATH, (path) => {
    const target = path.startsWith('~/') ? path.slice(2) : posix.join(folder, path);
    modules.add(target);
    return `./${posix.relative(folder, target)}.js`;
  });
  mkdirSync(`dist/node/types/${folder}`, { recursive: true });
  writeFileSync(`dist/node/types/${module}.d.ts`, declaration);
}
