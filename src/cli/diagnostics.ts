import { describePosition, type Fix, messageOf, OperationError, toFailure } from '~/engine/errors';
import { explainError } from '~/engine/pipeline';
import { flagOf, spellFlags } from '~/recipes/flags';

/** The command line is wrong, whatever the input. */
export class UsageError extends Error {}

/** The reader of standard output has gone, as `head` does once it has enough. */
export class ClosedPipe extends Error {}

const SYSTEM_REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of its path is not a folder',
  EEXIST: 'a file of that name is in the way',
  ENOSPC: 'the disk is full',
};

export function systemCodeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

/** Puts a system error into words: `action` is such as "read data.json". Other errors pass unchanged. */
export function explainFileError(error: unknown, action: string): unknown {
  if (!(error instanceof Error && 'syscall' in error)) return error;
  return new Error(`Could not ${action}: ${SYSTEM_REASONS[systemCodeOf(error) ?? ''] ?? error.message}.`);
}

/** Runs a check whose failure is the fault of the command line. */
export function asUsage<Result>(check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    throw error instanceof OperationError ? new UsageError(error.message, { cause: error }) : error;
  }
}

export function exitCodeOf(error: unknown): number {
  if (error instanceof ClosedPipe) return 0;
  return error instanceof UsageError ? 2 : 1;
}

/** Writes a line to standard error. Messages quote the input, whose control characters must not reach a terminal. */
export function say(...parts: (string | undefined)[]): void {
  console.error(['toolroll', ...parts.filter(Boolean)].join(': ').replace(/[^\P{Cc}\n]/gu, '\ufffd'));
}

/** A remedy as the flags or the command that apply it. */
export function describeFix({ label, config, steps = [], when, within }: Fix): string {
  const remedies = [
    spellFlags(config).join(' '),
    ...steps.map(({ id }) => `run ${id} first`),
    when && `"when": ${JSON.stringify(when)}`,
    within && `"within": ${JSON.stringify(within)}`,
  ];
  return `${label}: ${remedies.filter(Boolean).join(', ')}`;
}

export function reportError(
  error: unknown,
  { file, isPipeline = false }: { file?: string; isPipeline?: boolean } = {},
) {
  const failure = toFailure(error instanceof UsageError ? error.cause : error);
  const { step, operation, option, line, fixes = [] } = failure;
  const namesStep = operation !== undefined && (isPipeline || (step ?? 1) > 1);
  say(
    file,
    namesStep ? `step ${step} (${operation})` : undefined,
    option !== undefined && line !== undefined ? flagOf(option) : undefined,
    describePosition(failure)?.toLowerCase(),
    messageOf(explainError(error)),
  );
  for (const fix of fixes) say('hint', describeFix(fix));
}
