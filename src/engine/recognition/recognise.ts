import { type Glimpse, glimpse } from '../glimpse';
import type { Detection, Operation, Sample } from '../operation';
import { sniff } from '../sniff';
import type { Step } from '../steps';
import { applyTo, type Product, sampleOf } from './sample';

/** What a value is at one depth, and the step that unwraps or reads it. */
export interface Layer {
  label: string;
  step: Step;
  /** The step's options hold the value, so the step is not to be run on it. */
  isOptions?: boolean;
}

/** One way to take a value. */
export interface Reading {
  /** The outermost first. There is at least one. */
  layers: Layer[];
  confidence: number;
  /** The layers' steps, less a last one that cannot run unattended. */
  steps: Step[];
  /** What those steps give. */
  preview?: Glimpse;
  /** The same as a sentence, where the last step has one. */
  words?: string;
  /** The value that the last layer describes, where that lies inside others and was read in full. */
  core?: string | Blob;
  /** Where the core is a named file: each step that reads it, however unsure. */
  coreReaders?: Layer[];
}

export interface Recognition {
  /** The likeliest first. */
  readings: Reading[];
  /** The operations that recognised the value or anything inside it. */
  operationIds: string[];
  /** The value as it is. */
  glimpse: Glimpse;
}

export interface Search {
  operations: readonly Operation[];
  /** Hears of each operation before its code runs, so that one that hangs can be named. */
  onAttempt?: (operationId: string) => void;
}

export const MOST_LAYERS = 8;
/** No further layer is opened after this long, or after this many in all. */
const BUDGET = { milliseconds: 4000, layers: 24 };
/** A weaker detection is more often chance than not. It is offered, but neither names a value nor counts inside a layer. */
const LEAST_CONFIDENCE = 0.5;

interface Found extends Detection {
  operation: Operation;
}

function layerOf({ operation, label, config, isOptions }: Found): Layer {
  return { label, step: { id: operation.id, ...(config && { config }) }, ...(isOptions && { isOptions }) };
}

class Explorer {
  readonly seen = new Set<string>();
  /** Set at the first layer, so that loading the detectors on a slow device does not use it up. */
  #deadline: number | undefined;
  #opened = 0;

  constructor(private readonly search: Search) {}

  async detect(sample: Sample, leastConfidence: number): Promise<Found[]> {
    const found: Found[] = [];
    for (const operation of this.search.operations) {
      if (!operation.detect) continue;
      this.search.onAttempt?.(operation.id);
      try {
        const detection = await operation.detect(sample);
        if (detection && detection.confidence >= leastConfidence) found.push({ ...detection, operation });
      } catch {
        // One faulty detector must not cost the user what the others find.
      }
    }
    for (const { operation } of found) this.seen.add(operation.id);
    // Of two that are as sure, one that reads the value through its wrapping says more than one that only unwraps it.
    return found.sort((a, b) => b.confidence - a.confidence || Number(a.unwraps ?? 0) - Number(b.unwraps ?? 0));
  }

  /** Follows one detection inwards. `beside` are the others at its depth. */
  async read(sample: Sample, found: Found, beside: Found[], depth: number): Promise<Reading> {
    const { operation, label, confidence, unwraps, isOptions } = found;
    const { step } = layerOf(found);
    if (isOptions) return { layers: [{ label, step, isOptions }], confidence, steps: [] };
    const product = await this.#apply(sample, found);
    // Only the start of a large value was tried, which a step that reads its input whole cannot judge.
    const runs = product !== undefined || (!sample.isWhole && !operation.slow && !operation.browserOnly);
    const preview = product && (await glimpse(product.bytes, product.format, product.isWhole));
    const words = product && (await putInWords(found, sample, product));
    const own: Reading = { layers: [{ label, step }], confidence, steps: runs ? [step] : [], preview, words };

    this.#deadline ??= performance.now() + BUDGET.milliseconds;
    const isSpent = depth >= MOST_LAYERS || this.#opened >= BUDGET.layers || performance.now() > this.#deadline;
    if (!unwraps || !product || isSpent) return own;
    this.#opened++;
    const inner = await this.#readInside(product, beside, depth + 1);
    if (!inner) return own;

    return {
      layers: [...own.layers, ...inner.layers],
      // Finding something inside is evidence for the layer around it.
      confidence: 1 - (1 - confidence) * (1 - inner.confidence),
      steps: [step, ...inner.steps],
      preview: inner.preview ?? preview,
      words: inner.words,
      ...(inner.layers.length > 1 ? { core: inner.core, coreReaders: inner.coreReaders } : await this.#coreOf(product)),
    };
  }

  async #coreOf(product: Product): Promise<Pick<Reading, 'core' | 'coreReaders'>> {
    const core = valueOf(product);
    if (!(core instanceof File)) return { core };
    return { core, coreReaders: (await this.detect(product, Number.MIN_VALUE)).map(layerOf) };
  }

  async #readInside(product: Product, outside: Found[], depth: number): Promise<Reading | undefined> {
    // A URL with an escape in it is still a URL once decoded, so decoding it revealed nothing.
    const isNews = (inner: Found) => inner.unwraps || !outside.some(({ operation }) => operation === inner.operation);
    const found = await this.detect(product, LEAST_CONFIDENCE);
    if (found[0] && !isNews(found[0])) return undefined;

    const readings: Reading[] = [];
    for (const each of found.filter((inner, rank) => rank === 0 || inner.unwraps)) {
      readings.push(await this.read(product, each, found, depth));
    }
    return readings.sort(byLikelihood)[0];
  }

  async #apply(sample: Sample, { operation, config, unwraps, innerName }: Found): Promise<Product | undefined> {
    const isAffordable = !operation.slow && !operation.browserOnly && (sample.isWhole || unwraps);
    if (!isAffordable || operation.input === 'none') return undefined;
    this.search.onAttempt?.(operation.id);
    try {
      const product = await applyTo(sample, operation.configure(config));
      return product && { ...product, fileName: innerName };
    } catch {
      // It needs an option that only the user can give, such as a key.
      return undefined;
    }
  }
}

async function putInWords({ operation, config }: Found, input: Sample, result: Sample): Promise<string | undefined> {
  if (input.text === undefined || result.text === undefined || !result.isWhole) return undefined;
  // Without its sentence, the result itself is still there to show.
  return operation
    .configure(config)
    .inWords?.(input.text, result.text)
    .catch(() => undefined);
}

function byLikelihood(a: Reading, b: Reading): number {
  return b.confidence - a.confidence || b.layers.length - a.layers.length;
}

function valueOf({ bytes, text, isWhole, fileName }: Sample): string | Blob | undefined {
  if (!isWhole) return undefined;
  const type = sniff(bytes)?.mediaType;
  return fileName ? new File([bytes], fileName, { type }) : (text ?? new Blob([bytes], { type }));
}

/** The reading that names the value, if any is likely enough to. */
export function bestReading({ readings: [best] }: Recognition): Reading | undefined {
  return best && best.confidence >= LEAST_CONFIDENCE ? best : undefined;
}

/** Whether any of the operations recognises a value. Nothing is run on it, so this costs far less than `recognise`. */
export async function isRecognised(input: string | Blob, search: Search): Promise<boolean> {
  return (await new Explorer(search).detect(await sampleOf(input), Number.MIN_VALUE)).length > 0;
}

/** Asks each operation whether a value is of its kind, and peels the layers of one that is wrapped. */
export async function recognise(input: string | Blob, search: Search): Promise<Recognition> {
  const sample = await sampleOf(input);
  const explorer = new Explorer(search);
  const found = await explorer.detect(sample, Number.MIN_VALUE);

  const readings: Reading[] = [];
  for (const each of found) readings.push(await explorer.read(sample, each, found, 1));

  const isPlainText = sample.text !== undefined && !sniff(sample.bytes);
  return {
    readings: readings.sort(byLikelihood),
    operationIds: [...explorer.seen],
    glimpse: await (isPlainText ? glimpse(sample.text ?? '', 'text', sample.isWhole) : glimpse(input, 'bytes')),
  };
}
