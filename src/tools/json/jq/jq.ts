import { type Bytes, decodeUtf8 } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { positionAt } from '~/engine/position';
import { formatJson } from '~/formats/json/format';
import { walkJson } from '~/formats/json/grammar';
import { MOST_MODEL_BYTES, shorten } from '../documents';
import { runCommand } from './machine';
import { restoreNumbers } from './numbers';

/** jq's own limit. */
const MOST_NESTING = 256;
/** The filter is passed on a stack of 64 kB. */
const MOST_FILTER_BYTES = 10_000;
const COMPILE_ERROR = 3;

interface JqOptions {
  filter: string;
  raw: boolean;
  compact: boolean;
  slurp: boolean;
}

/** jq would take `nan` and `01`, and its messages say less than ours. JSON Lines is welcome. */
async function checkInput(bytes: Bytes, context: Context): Promise<void> {
  checkSize(bytes.length, MOST_MODEL_BYTES);
  let isOneValue = true;
  walkJson(bytes, MOST_NESTING, ({ kind, start }) => {
    if (kind === 'next-line') return void (isOneValue = false);
    throw new OperationError(`JSON does not allow ${kind === 'comment' ? 'comments' : 'a trailing comma'}.`, {
      ...positionAt(bytes, start),
      fixes: [{ label: 'Make it strict JSON', steps: [{ id: 'json-normalize' }] }],
    });
  });
  const warn = (message: string) => context.warn(message.replace(/Each was kept.*/, 'Only its last value was kept.'));
  if (isOneValue) await formatJson(bytes, { indent: '' }, { ...context, warn, progress: () => undefined });
}

function explain(status: number, errors: string): OperationError {
  if (status !== COMPILE_ERROR) {
    const message =
      /^jq: error \(at [^)]*\):? (.*)/m.exec(errors)?.[1] ?? (errors.trim() || `Stopped with status ${status}`);
    return new OperationError(`jq: ${shorten(message, 500)}`, { option: 'filter' });
  }
  const [, cause = errors, line] = /^jq: error: (.*?)(?: at <top-level>, line (\d+):)?$/m.exec(errors) ?? [];
  const message = `The filter is not valid: ${cause.replace(' (Unix shell quoting issues?)', '').trim()}.`;
  return new OperationError(message, { option: 'filter', line: line === undefined ? undefined : Number(line) });
}

export async function runJq(bytes: Bytes, { filter, raw, compact, slurp }: JqOptions, context: Context) {
  checkSize(filter.length, MOST_FILTER_BYTES, 'The filter');
  await checkInput(bytes, context);

  const flags = ['-M', raw && '-r', compact && '-c', slurp && '-s'].filter((flag) => flag !== false);
  const { status, output, errors } = await runCommand([...flags, '--', filter.trim() ? filter : '.'], bytes);
  // With several values in the input, the status is only the last one's.
  if (status !== 0 || /^jq: error/m.test(errors)) throw explain(status, errors);

  for (const line of errors.split('\n', 20)) if (line) context.warn(`jq: ${shorten(line, 500)}`);
  if (output === '') context.note('Results', 'none');
  return restoreNumbers({ input: decodeUtf8(bytes), filter, output: output.replace(/\n$/, ''), raw }, context.warn);
}
