import { OperationError } from '~/engine/errors';
import { formatSize } from '~/engine/wording';

/** Output stops once it is past both. A large real file has a low ratio, and a bomb has one of 1,000 or more. */
export interface ExpansionLimit {
  bytes: number;
  ratio: number;
  /** The option that raises it, in gigabytes, where the operation has one. */
  option?: string;
}

export const EXPANSION_LIMIT: ExpansionLimit = { bytes: 2_000_000_000, ratio: 100 };

/** `expanded` is a size that was reached, or one that the data states. */
export function checkExpansion(packed: number, expanded: number, limit = EXPANSION_LIMIT): void {
  const { bytes, ratio, option } = limit;
  if (expanded <= Math.max(bytes, packed * ratio)) return;
  const message = `The data passes the expansion limit: over ${formatSize(bytes)}, and over ${ratio} times its size.`;
  if (option === undefined) throw new OperationError(message);
  const gigabytes = Math.ceil(Math.max(expanded, bytes * 10) / 1e9);
  throw new OperationError(`${message} Raise the limit if you trust the file.`, {
    option,
    fixes: [{ label: `Allow ${formatSize(gigabytes * 1e9)}`, config: { [option]: gigabytes } }],
  });
}
