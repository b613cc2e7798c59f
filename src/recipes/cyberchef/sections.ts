import { OperationError } from '~/engine/errors';
import { compilePattern } from '~/engine/pattern';
import { hasModifiers, type Step } from '~/engine/steps';
import type { Arguments } from './arguments';
import { UTF8 } from './differences';
import { literally, replacePattern } from './replacing';

/** A Fork or a Subsection: steps that run on parts of the text. */
export interface Section {
  /** How the parts are cut. Without it, the steps run on the whole. */
  cut?: Pick<Step, 'eachLine' | 'within'>;
  /** The steps around the section, and around the steps on each part. */
  before?: Step[];
  first?: Step[];
  last?: Step[];
  after?: Step[];
}

const STOPS = 'A part that fails stops the run here, whatever "Ignore errors" says.';

/** It gives its input back, to carry modifiers that the first step cannot. */
const UNCHANGED: Step = { id: 'take-bytes' };

const asPattern = (text: string) =>
  text
    .replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
    .replace(/\r/g, '\\r')
    .replace(/\n/g, '\\n');

export function countGroups(pattern: string): number {
  return (new RegExp(`${pattern}|`).exec('')?.length ?? 1) - 1;
}

/** Each part takes the separator before it along and gives it back as the joint, so no result is searched for either. */
function rejoin(separator: string, pattern: string, joint: string): Section {
  const ending = joint && {
    last: [replacePattern('^', literally(joint), '')],
    after: [replacePattern(`^${asPattern(joint)}`, '', '')],
  };
  if (separator === '') return { cut: { within: { pattern: '[^]', flags: 'u' } }, ...ending };
  return {
    before: [replacePattern('^(?=[^])', literally(separator), '')],
    cut: { within: { pattern: `${pattern}[^]*?(?=${pattern}|$)` } },
    first: [replacePattern(`^${pattern}`, '', '')],
    ...ending,
  };
}

export function openFork(args: Arguments): Section {
  const [separator, joint] = [args.escaped('Split delimiter', '\n'), args.escaped('Merge delimiter', '\n')];
  const isByLine = separator === '\n' || separator === '\r\n';
  const pattern = isByLine ? '(?:\\r\\n?|\\n)' : asPattern(separator);
  args.boolean('Ignore errors', false);
  args.differs(STOPS, UTF8);

  if (joint !== separator || separator === '') {
    if (isByLine) args.differs('LF, CRLF and CR all end a line here.');
    if (separator === '') args.differs('An emoji is one character here. CyberChef takes it apart.');
    return rejoin(separator, pattern, joint);
  }
  if (isByLine) {
    args.differs(
      'LF, CRLF and CR all end a line here, and an empty line stays empty. CyberChef runs the steps on it too.',
    );
    return { cut: { eachLine: true } };
  }
  args.differs('An empty part stays empty here. CyberChef runs the steps on it too.');
  return { cut: { within: { pattern: `([^]*?)(?:${pattern}|$)`, group: 1 } } };
}

export function openSubsection(args: Arguments): Section {
  const pattern = args.text('Section (regex)');
  const flags = args.boolean('Case sensitive matching', true) ? '' : 'i';
  const isGlobal = args.boolean('Global matching', true);
  args.boolean('Ignore errors', false);
  if (pattern === '') return {};

  compilePattern(pattern, flags);
  const hasGroup = countGroups(pattern) > 0;
  args.differs(STOPS, UTF8, 'An empty match stays empty here.');
  if (hasGroup)
    args.differs('The result takes the place of the group, where CyberChef takes the first like text in the match.');
  if (isGlobal) return { cut: { within: { pattern, flags, ...(hasGroup && { group: 1 }) } } };
  return { cut: { within: { pattern: `^[^]*?(${hasGroup ? '?:' : ''}${pattern})`, flags, group: 1 } } };
}

/** The steps of a section as one chain, which takes each part through all of them. */
export function closeSection({ cut, before = [], first = [], last = [], after = [] }: Section, inside: Step[]): Step[] {
  const steps = [...first, ...inside, ...last];
  const [head, ...rest] = steps;
  if (!cut || !head) return steps;

  // A step's lines are cut before its condition is tested and its matches are found, so lines can hold one whole chain.
  const isOneInLines = cut.eachLine && rest.every(({ chained }) => chained);
  const canCarry = isOneInLines || !hasModifiers(head);
  if (!isOneInLines && rest.some(({ chained }) => chained)) {
    throw new OperationError(
      'It holds a Fork or a Subsection of several steps, which is not supported here. Merge first.',
    );
  }
  const [carrier = UNCHANGED, ...followers] = canCarry && head.from === undefined ? steps : [UNCHANGED, ...steps];
  return [...before, { ...carrier, ...cut }, ...followers.map((step) => ({ ...step, chained: true })), ...after];
}
