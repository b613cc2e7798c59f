import { OperationError } from './errors';
import { hasModifiers, type Step } from './steps';
import { quote } from './wording';

/** Results go by the numbers of their steps. These two stand for the pipeline's input, and for a chain's line or match. */
export const INPUT = 0;
export const PART = -1;

/** The name that the pipeline's input has from the start. */
export const INPUT_NAME = 'input';

const NAME = String.raw`[\p{L}\p{M}\p{N}_-]{1,40}`;
export const isName = (text: string) => new RegExp(`^${NAME}$`, 'u').test(text);

/** Changes each `{{name}}` in the text of an option that is filled. */
export function fillNames(text: string, valueOf: (name: string) => string): string {
  return text.replace(new RegExp(String.raw`\{\{(${NAME})\}\}`, 'gu'), (_, name: string) => valueOf(name));
}

/** Each name that a step's options refer to, with the option. */
export function referencesOf({ use = {}, fill = [], config = {} }: Step): [option: string, name: string][] {
  const references = Object.entries(use);
  for (const option of fill) {
    fillNames(String(config[option] ?? ''), (name) => String(references.push([option, name])));
  }
  return references;
}

/** A step, or a chain of steps, with the results that it reads. */
export interface Wired {
  /** Its place in the pipeline, from 1. A chain has that of its last step. */
  number: number;
  /** In a chain, the first step, whose modifiers cut the parts. */
  step: Step;
  stepNumber: number;
  /** The result that it starts from. */
  source: number;
  /** The results that its options refer to. */
  names: ReadonlyMap<string, number>;
  isAside: boolean;
  /** The steps that each part goes through. */
  chain?: Wired[];
  /** Why it cannot run. */
  fault?: OperationError;
}

type Entry = readonly [number: number, step: Step];

/** The result that a sequence gives. */
export function endOf(sequence: readonly Pick<Wired, 'number' | 'isAside'>[], start: number): number {
  return sequence.findLast(({ isAside }) => !isAside)?.number ?? start;
}

function whyUnknown(name: string, number: number, steps: readonly Step[]): string {
  const earlier = steps.findLastIndex((step, index) => step.as === name && index + 1 < number) + 1;
  const later = steps.findIndex((step, index) => step.as === name && index + 1 >= number) + 1;
  const subject = `The name ${quote(name)} is given by`;
  if (earlier > 0 && steps[earlier - 1]?.disabled) return `${subject} step ${earlier}, which is disabled. Enable it.`;
  if (earlier > 0) return `${subject} step ${earlier} for each part, so only the steps chained to it can use it.`;
  if (later === number) return `${subject} this step, which cannot use its own result.`;
  if (later > 0) return `${subject} step ${later}, which comes later. Move it before this step.`;
  const known = new Set([INPUT_NAME, ...steps.slice(0, number - 1).flatMap((step) => step.as ?? [])]);
  return `No step names its result ${quote(name)}. The names so far are ${[...known].join(', ')}.`;
}

/** Connects steps in order. A name stands for the nearest result before it that has it. */
class Wirer {
  readonly sequence: Wired[] = [];

  constructor(
    private readonly steps: readonly Step[],
    private flow: number,
    private readonly known: Map<string, number>,
  ) {}

  add([number, step]: Entry): void {
    if (step.disabled) return;
    this.sequence.push(this.#connect(number, step));
    if (step.as !== undefined) this.known.set(step.as, number);
    if (!step.aside) this.flow = number;
  }

  /** The first step's modifiers and source are the chain's, and hold even while that step is disabled. */
  addChain([first, head]: Entry, followers: readonly Entry[]): void {
    const { id, eachLine, when, within, from, ...rest } = head;
    const inner = new Wirer(this.steps, PART, new Map(this.known));
    for (const entry of [[first, { id, ...rest }] as const, ...followers]) inner.add(entry);

    const number = inner.sequence.at(-1)?.number ?? first;
    const wired = this.#connect(first, { id, eachLine, when, within, from });
    if (!hasModifiers(head)) {
      const message = `This step is chained to step ${first}, which runs on no lines, matches or condition. Unchain it.`;
      wired.fault = new OperationError(message, { step: followers[0]?.[0], operation: followers[0]?.[1].id });
    }
    this.sequence.push({ ...wired, number, chain: inner.sequence });
    this.flow = number;
  }

  #connect(number: number, step: Step): Wired {
    let fault: OperationError | undefined;
    const find = (name: string, option?: string) => {
      const result = this.known.get(name);
      if (result === undefined) fault ??= new OperationError(whyUnknown(name, number, this.steps), { option });
      return result ?? INPUT;
    };
    if (step.chained && number === 1) fault = new OperationError('The first step has no step to be chained to.');
    const source = step.from === undefined ? this.flow : find(step.from);
    const names = new Map(referencesOf(step).map(([option, name]) => [name, find(name, option)]));
    return { number, step, stepNumber: number, source, names, isAside: step.aside ?? false, fault };
  }
}

/** The enabled steps in order, each chain as one. */
export function wireSteps(steps: readonly Step[]): Wired[] {
  const runs: [Entry, ...Entry[]][] = [];
  for (const [index, step] of steps.entries()) {
    const open = step.chained ? runs.at(-1) : undefined;
    if (!open) runs.push([[index + 1, step]]);
    else if (!step.disabled) open.push([index + 1, step]);
  }
  const wirer = new Wirer(steps, INPUT, new Map([[INPUT_NAME, INPUT]]));
  for (const [head, ...followers] of runs) {
    if (followers.length > 0) wirer.addChain(head, followers);
    else wirer.add(head);
  }
  return wirer.sequence;
}
