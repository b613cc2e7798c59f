import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { messageOf } from '~/engine/errors';
import { boolean, integer, parseOption, text } from '~/engine/options';
import { asUsage, systemCodeOf, UsageError } from '../diagnostics';
import { commandHelp } from '../help';
import { megabytesOption, timeoutOption } from '../jobs/job';
import { JobPool } from '../jobs/job-pool';
import { CommandOptions, readTextFile, readVariable } from '../option-flags';
import { writeToStandardOutput } from '../output';
import { createToolrollServer } from '../serve/server';

const DEFAULT_PORT = 4173;
const LOOPBACK = '127.0.0.1';

export const options = {
  port: integer({ label: `The port, else PORT, else ${DEFAULT_PORT}. 0 picks a free one`, min: 0, max: 65_535 }),
  host: text({ label: `The address to listen on, in place of ${LOOPBACK}. 0.0.0.0 opens the server to the network` }),
  allowHost: text({ label: 'Further host names to answer to, split by commas' }),
  api: boolean({ label: 'Add the HTTP API' }),
  tokenFile: text({ label: 'Make the API ask for the bearer token in this file' }),
  tokenEnv: text({ label: 'Make the API ask for the bearer token in this environment variable' }),
  timeout: timeoutOption,
  maxBody: megabytesOption('The largest request body', 32),
  maxOutput: megabytesOption('The largest result', 128),
};

/** No flag takes the token itself, since a command line shows in the process list. */
function readToken(own: CommandOptions<typeof options>): string | undefined {
  const { api, tokenFile, tokenEnv } = own.values();
  // A flag with an empty value, as from a variable that is not set, must not leave the API open.
  const [hasFile, hasVariable] = [own.has('tokenFile'), own.has('tokenEnv')];
  if (!hasFile && !hasVariable) return undefined;
  if (hasFile && hasVariable) throw new UsageError('Give either --token-file or --token-env, not both.');
  if (!api) throw new UsageError('A token guards the API, so give --api too.');
  const token = (hasFile ? readTextFile(tokenFile, 'utf-8') : readVariable(tokenEnv)).trim();
  if (/^[!-~]+$/.test(token)) return token;
  throw new UsageError('The token must be one word of ASCII. "toolroll random-bytes" makes one.');
}

export async function serve(args: string[]): Promise<void> {
  const own = new CommandOptions(options).read(args);
  if (own.wantsHelp) return writeToStandardOutput(commandHelp('serve [options]', 'Serve the app.', options));
  const { host, allowHost, api, timeout, maxBody, maxOutput, ...values } = own.values();
  const port = values.port ?? asUsage(() => parseOption('PORT', options.port, process.env.PORT)) ?? DEFAULT_PORT;

  const token = readToken(own);

  // The build puts every chunk in dist/node, beside dist/web.
  const root = fileURLToPath(new URL(/* @vite-ignore */ '../web/', import.meta.url));
  if (!existsSync(`${root}index.html`)) throw new Error('The site is not built. Run "npm run build".');

  const hostNames = [host, ...allowHost.split(',')].map((name) => name.trim().toLowerCase()).filter(Boolean);
  // The site alone holds nothing private, so one that was opened to the network goes by any name.
  const isPublicSite = host !== '' && allowHost === '' && !api;
  const server = createToolrollServer({
    root,
    api: api
      ? { runner: new JobPool(timeout), token, bodyBytes: maxBody * 1e6, outputBytes: maxOutput * 1e6 }
      : undefined,
    hostNames: isPublicSite ? undefined : hostNames,
  });

  const address = host || LOOPBACK;
  await once(server.listen(port, address), 'listening').catch((error: unknown) => {
    const isTaken = systemCodeOf(error) === 'EADDRINUSE';
    const reason = isTaken ? 'it is in use. Choose another with --port or PORT' : messageOf(error);
    throw new Error(`Could not listen on port ${port} of ${address}: ${reason}.`);
  });

  const bound = server.address();
  const name = address.includes(':') ? `[${address}]` : address;
  const url = `http://${name}:${typeof bound === 'object' ? bound?.port : port}/`;
  console.log(
    `Toolroll is at ${url}${api ? `\nIts API is at ${url}api/operations\nIts OpenAPI description is at ${url}api/openapi.json` : ''}`,
  );
}
