import { OperationError } from '~/engine/errors';
import type { Step } from '~/engine/steps';
import { type Arguments, unsupported } from './arguments';
import { literally, replacePattern } from './replacing';

/** One of Toolroll's steps, and the name of the CyberChef step that it came from. */
export interface Part {
  origin: string;
  step: Step;
}

export interface Fork {
  /** What to put between the results, where that is not the line ending itself. */
  joint?: string;
  parts: Part[];
}

const ALWAYS_ONE_LINE = new Set(
  `base64-encode base32-encode base58-encode base85-encode url-encode html-encode json-minify hash hmac rot13 rot47
  upper-case lower-case snake-case camel-case kebab-case reverse-string remove-whitespace
  sort-lines unique-lines reverse-lines head tail filter-lines`.split(/\s+/),
);

/** Whether one line of text is sure to come out as one line of text. */
function keepsOneLine({ id, config = {} }: Step): boolean {
  const hasBreak = (field: unknown) => /\\[nr]/.test(String(field).replaceAll('\\\\', ''));
  if (id === 'find-replace') return !hasBreak(config.replace);
  if (id === 'hex-encode' || id === 'binary-encode') return !hasBreak(config.separator) && !config.bytesPerLine;
  return id === 'aes-encrypt' ? config.encoding === 'hex' : ALWAYS_ONE_LINE.has(id);
}

/** Base64 can gzip and gunzip in its own step, so that the compressed bytes never have to pass for a line. */
function fuse(first: Step, second: Step): Step | undefined {
  if (first.disabled || second.disabled) return undefined;
  if (first.id === 'base64-decode' && second.id === 'gunzip' && !first.config?.gunzip) {
    return { ...first, config: { ...first.config, gunzip: true } };
  }
  if (first.id === 'gzip' && second.id === 'base64-encode')
    return { ...second, config: { ...second.config, gzip: true } };
  return undefined;
}

export function openFork(args: Arguments): Fork {
  const separator = args.escaped('Split delimiter', '\n');
  if (separator !== '\n' && separator !== '\r\n') throw unsupported('Split delimiter', separator);
  const joint = args.escaped('Merge delimiter', '\n');
  args.boolean('Ignore errors', false);
  args.differs(
    'LF, CRLF and CR all end a line here, and an empty line stays empty. CyberChef runs the steps on it too.',
    'A line that fails stops the run here, whatever "Ignore errors" says.',
  );
  return { joint: joint === separator ? undefined : joint, parts: [] };
}

/**
 * CyberChef takes each line through all of a Fork's steps, and Toolroll splits the text again for each step. The two
 * agree only while every result that is split again is one line of text.
 */
export function closeFork({ joint, parts }: Fork): Step[] {
  const fused: Part[] = [];
  for (const { origin, step } of parts) {
    const last = fused.at(-1);
    const both = last && fuse(last.step, step);
    if (both) fused.pop();
    fused.push({ origin, step: both ?? step });
  }

  const enabled = fused.filter(({ step }) => !step.disabled);
  const culprit = (joint === undefined ? enabled.slice(0, -1) : enabled).find(({ step }) => !keepsOneLine(step));
  if (culprit) {
    const limit =
      joint === undefined
        ? 'Inside a Fork, only the last step may. If each result is one line of text, add a Merge and a new Fork after it.'
        : 'No step may in a Fork whose "Merge delimiter" is not its "Split delimiter".';
    throw new OperationError(`${culprit.origin}: It can give line breaks or raw bytes. ${limit}`);
  }

  const steps = fused.map(({ step }) => ({ ...step, eachLine: true }));
  return joint === undefined ? steps : [...steps, replacePattern('\\r\\n?|\\n', literally(joint))];
}
