#!/usr/bin/env node
import { runOperation } from './commands/operation';
import { exitCodeOf, reportError } from './diagnostics';
import { loadOperations } from './operation-loader';
import { writeToStandardOutput } from './output';

/** Resolves to the exit code, or to nothing for success. */
type Command = (args: string[]) => Promise<number | void>;

// Each command loads on demand, so that running one operation stays close to the start-up time of Node itself.
const commands = new Map<string, Command>([
  ['run', async (args) => (await import('./commands/run')).runRecipe(args)],
  ['identify', async (args) => (await import('./commands/identify')).identify(args)],
  ['list', async (args) => (await import('./commands/list')).list(args)],
  ['serve', async (args) => (await import('./commands/serve')).serve(args)],
  ['mcp', async (args) => (await import('./commands/mcp')).mcp(args)],
  ['completions', async (args) => (await import('./commands/completions')).completions(args)],
]);

async function main([name, ...args]: string[]): Promise<number | void> {
  if (name === 'help' && args[0] !== undefined) return main([args[0], '--help']);
  if (name === undefined || ['help', '--help', '-h'].includes(name)) {
    return writeToStandardOutput((await import('./help')).OVERVIEW);
  }
  if (name === '--version' || name === '-v') return writeToStandardOutput(`${(await import('./version')).version}\n`);
  if (name === '__complete') return (await import('./commands/completions')).answerShell(args);
  if (name === '__timed' && process.send) return (await import('./timed/timed-child')).runAsChild();

  const command = commands.get(name);
  if (command) return command(args);
  const operation = (await loadOperations([name]))(name);
  if (operation) return runOperation(operation, args);
  throw (await import('./unknown-name')).unknownCommand(name, [...commands.keys()]);
}

// Not a top-level await: lazy chunks import from this module, and would wait for it for ever.
main(process.argv.slice(2)).then(
  (code) => (process.exitCode = code ?? 0),
  (error: unknown) => {
    process.exitCode = exitCodeOf(error);
    if (process.exitCode !== 0) reportError(error);
  },
);
