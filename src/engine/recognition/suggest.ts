import type { Operation } from '../operation';
import type { Step } from '../steps';
import { isRecognised, type Layer, type Reading, recognise, type Search } from './recognise';

/** What a page is doing with its input. */
export interface Situation {
  operation: Operation;
  /** All that its tool offers. */
  modes: readonly Operation[];
  /** The names of the options that are not at their defaults. */
  changed: readonly string[];
  /** It refused the input. */
  hasFailed: boolean;
}

/** A better thing to do with a value. */
export interface Suggestion {
  /** What the value is, from the outside in. */
  names: string[];
  /** These unwrap it. */
  first: Step[];
  /** What then reads it. */
  reader: Layer;
  /** The operations that recognised the value or anything inside it. */
  operationIds: string[];
}

type Plan = Pick<Suggestion, 'first' | 'reader'>;

/** The worse that the page fares, and the nearer that the remedy is, the less evidence it takes to speak up. */
const LEAST = { known: 0.5, toReverse: 0.6, afterFailure: 0.7, forPart: 0.7, afterSuccess: 0.9 };

const stepsOf = (layers: Layer[]) => layers.map(({ step }) => step);

class Adviser {
  constructor(
    private readonly situation: Situation,
    private readonly operations: readonly Operation[],
  ) {}

  #find(id: string | undefined): Operation | undefined {
    return this.operations.find((operation) => operation.id === id);
  }

  get #isEncoding(): boolean {
    return this.#find(this.situation.operation.inverse)?.isDecoder === true;
  }

  /** A page that hashes, counts or compares has no wrong input. */
  get wantsOneKind(): boolean {
    const { operation, modes } = this.situation;
    const isReader = operation.detect !== undefined || operation.inputFormat !== undefined;
    return isReader || this.#isEncoding || (this.situation.hasFailed && modes.some((mode) => mode.detect));
  }

  #isMode({ step }: Layer): boolean {
    return this.situation.modes.some(({ id }) => id === step.id);
  }

  #isOwn({ layers: [outer] }: Reading): boolean {
    return outer !== undefined && this.#isMode(outer);
  }

  /** The step that reads the outermost layer, with the options that take in the next one too where it has them. */
  #opening(outer: Layer, next: Layer | undefined): Layer {
    const config = next && this.#find(outer.step.id)?.absorbs?.[next.step.id];
    return config ? { ...outer, step: { ...outer.step, config: { ...outer.step.config, ...config } } } : outer;
  }

  /** The page reads the outer layer, and may leave the user with another. */
  #planOnward(outer: Layer, next: Layer | undefined): Plan | undefined {
    const { operation, changed, hasFailed } = this.situation;
    if (hasFailed || changed.length > 0 || !operation.isDecoder || !next) return undefined;
    const opening = this.#opening(outer, next);
    if (opening !== outer) return { first: [], reader: opening };
    return this.#find(next.step.id)?.isDecoder ? { first: [outer.step], reader: next } : undefined;
  }

  /** What the page wants lies under other layers. */
  #planUnwrapping(layers: Layer[]): Plan | undefined {
    const { operation } = this.situation;
    const suits = (layer: Layer) =>
      operation.isDecoder
        ? layer.step.id === operation.id
        : this.#isMode(layer) && !this.#find(layer.step.id)?.isDecoder;
    const depth = layers.findIndex(suits);
    const inner = layers[depth];
    if (depth < 1 || !inner || inner.isOptions) return undefined;
    // A query or a check of JSON stays what it is, where a reader of one kind gives way to the reader of this one.
    const reader = operation.detect ? inner : { ...inner, step: { id: operation.id } };
    return { first: stepsOf(layers.slice(0, depth)), reader };
  }

  /** Of readings that are as likely as each other, this tool's own. */
  choose(readings: Reading[]): Reading | undefined {
    const likeliest = readings.filter(({ confidence }) => confidence === readings[0]?.confidence);
    return likeliest.find((reading) => this.#isOwn(reading)) ?? likeliest[0];
  }

  plan(best: Reading, all: Reading[], isText: boolean): Plan | undefined {
    const { operation, hasFailed } = this.situation;
    const [outer, next] = best.layers;
    if (!outer) return undefined;
    const reader = this.#opening(outer, next);
    const turn = { first: [], reader };
    const offered = this.#find(outer.step.id);

    if (offered === operation) return this.#planOnward(outer, next);
    if (offered?.id === operation.inverse && best.confidence >= LEAST.toReverse) return turn;
    if (best.confidence < (hasFailed ? LEAST.afterFailure : LEAST.afterSuccess)) return undefined;

    const isOneStepAway = reader !== outer && this.#isMode(outer);
    const unwrapping = isOneStepAway ? undefined : this.#planUnwrapping(best.layers);
    if (unwrapping) return unwrapping;
    // Encoding a file is ordinary whatever it holds.
    if (!hasFailed)
      return offered?.isDecoder && (operation.isDecoder || (this.#isEncoding && isText)) ? turn : undefined;
    const likely = all.filter(({ confidence }) => confidence >= LEAST.known);
    const isDamaged = likely.some(({ layers }) => layers[0]?.step.id === operation.id);
    if (this.#isMode(outer)) return operation.detect && !isDamaged ? turn : undefined;

    // The input is of a kind that the tool takes, so the fault lies elsewhere.
    const isKnown = likely.some((reading) => this.#isOwn(reading));
    const hasSameFormat = operation.inputFormat !== undefined && operation.inputFormat === offered?.inputFormat;
    return !operation.isDecoder && (isKnown || hasSameFormat) ? undefined : turn;
  }
}

const namesOf = ({ layers }: Reading) => layers.map(({ label }) => label);

/** What another mode or tool would make of a page's input, where the page is unlikely to give what the user wants. */
export async function suggest(
  input: string | Blob,
  situation: Situation,
  search: Search,
): Promise<Suggestion | undefined> {
  const adviser = new Adviser(situation, search.operations);
  if (!adviser.wantsOneKind) return undefined;
  // Most input is as it should be, so asking every detector waits for a failure or a sign of an encoding.
  const decoders = search.operations.filter(({ isDecoder }) => isDecoder);
  if (!situation.hasFailed && !(await isRecognised(input, { ...search, operations: decoders }))) return undefined;

  const { readings, operationIds, glimpse } = await recognise(input, search);
  const best = adviser.choose(readings);
  const plan = best && adviser.plan(best, readings, glimpse.isText);
  return plan && { ...plan, names: namesOf(best), operationIds };
}

/** The way to the innermost layer of a value that is part of a page's result, such as a parameter of a URL. */
export async function suggestOpening(value: string, search: Search): Promise<Suggestion | undefined> {
  const { readings, operationIds } = await recognise(value, search);
  const [best] = readings;
  const reader = best?.layers.at(-1);
  if (!best || !reader || best.confidence < LEAST.forPart) return undefined;
  return { names: namesOf(best), first: stepsOf(best.layers.slice(0, -1)), reader, operationIds };
}
