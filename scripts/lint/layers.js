// An ESLint rule: a file's path says what it may import.
import { posix, relative, sep } from 'node:path';

const LOGIC = ['engine', 'formats', 'recipes'];
const WORKER = [...LOGIC, 'registry'];
const PAGE = [...WORKER, 'workers', 'storage', 'ui'];

/** What each layer may import beside itself. */
const MAY_IMPORT = {
  engine: [],
  formats: ['engine'],
  recipes: ['engine', 'formats'],
  logic: WORKER,
  workers: WORKER,
  storage: LOGIC,
  ui: PAGE,
  view: [...PAGE, 'logic'],
  shell: PAGE,
  cli: WORKER,
  registry: ['engine', 'ui'],
};

/** A path under src/, as its layer and the tool that it belongs to, if any. */
function placeOf(path) {
  const [top, tool, part] = path.split('/');
  if (top !== 'tools') return { layer: top };
  if (part === undefined) return { layer: 'registry' };
  return { layer: part === 'view' || /^(tool|search-terms)(\.ts)?$/.test(part) ? 'view' : 'logic', tool };
}

export const layers = {
  create(context) {
    const file = relative(`${context.cwd}/src`, context.filename).replaceAll(sep, '/');
    const from = placeOf(file);

    function check({ source }) {
      const name = source?.value ?? source?.literal?.value;
      if (typeof name !== 'string' || !/^[.~]/.test(name) || name.endsWith('/package.json')) return;
      const to = placeOf(name.startsWith('~') ? name.slice(2) : posix.join(posix.dirname(file), name));
      if (to.tool && to.tool !== from.tool) {
        context.report({
          node: source,
          message: 'A tool is reached only through the registries. Move shared code down.',
        });
      } else if (to.layer !== from.layer && !MAY_IMPORT[from.layer].includes(to.layer) && !file.includes('.test')) {
        context.report({ node: source, message: `The ${from.layer} layer may not import from the ${to.layer} layer.` });
      }
    }
    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration, TSImportType': check };
  },
};
