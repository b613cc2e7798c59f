import type { Rolldown } from 'vite';

/** A module that this many lazy chunks import counts as common to the tool pages. */
const COMMON = 8;

type Test = (id: string, graph: Rolldown.ChunkingContext) => boolean;

/** Tests whether imports lead from an entry to a module. A set visits what is added during a loop. */
function importedBy(entry: string, { lazily = false } = {}): Test {
  return (id, graph) => {
    const chain = new Set([id]);
    for (const module of chain) {
      const { importers = [], dynamicImporters = [] } = graph.getModuleInfo(module) ?? {};
      for (const importer of lazily ? [...importers, ...dynamicImporters] : importers) {
        if (importer.endsWith(entry)) return true;
        chain.add(importer);
      }
    }
    return false;
  };
}

const homeLoads = importedBy('/index.html');
const workerLoads = importedBy('/src/workers/worker.ts');
const workerMayLoad = importedBy('/src/workers/worker.ts', { lazily: true });

/**
 * Left alone, the bundler makes a file for every set of modules that some tools share, and opening one tool takes
 * over a hundred requests. Earlier groups win, so what a worker may load never shares a file with code that needs a DOM.
 */
export const chunkGroups: Rolldown.CodeSplittingGroup[] = [
  { name: (id, graph) => (homeLoads(id, graph) && workerMayLoad(id, graph) ? 'core' : null) },
  { name: (id, graph) => (homeLoads(id, graph) ? 'shell' : null) },
  { name: (id, graph) => (workerLoads(id, graph) ? 'engine' : null) },
  {
    name: 'page',
    test: /src[\\/](ui|storage)[\\/]|lucide-solid/,
    minShareCount: COMMON,
    includeDependenciesRecursively: false,
  },
];
