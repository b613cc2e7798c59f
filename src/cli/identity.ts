import type { Bytes } from '~/engine/bytes';
import { bestReading, type Layer, type Reading } from '~/engine/recognition/recognise';
import { SAMPLE_BYTES } from '~/engine/recognition/sample';
import type { Step } from '~/engine/steps';
import { hasBinaryControls } from '~/engine/utf8';
import { sniff } from '~/engine/sniff';
import { namesOf } from '~/recipes/identified';
import { identify } from '~/recipes/identify';
import { compactStep } from '~/recipes/pipeline-file';
import { allOperations, findOperation } from '~/tools/operation-registry';

/** Steps that open a value. */
export interface Way {
  title: string;
  /** What the steps take the value for, from the outside in. */
  layers: string[];
  confidence: number;
  steps: Step[];
  /** The steps' options hold the value, and their input is something else, as with a pattern. */
  isOptions?: boolean;
}

/** What paste-anything shows, as plain data. */
export interface Identity {
  /** What the value is, from the outside in. */
  layers: string[];
  /** From 0.5 to 1. Absent where no operation recognised it. */
  confidence?: number;
  isText: boolean;
  /** False where only the start was looked at. */
  isWhole: boolean;
  /** The start of what the likeliest way gives, else of the value, unless that is not text. */
  preview?: string;
  /** The likeliest first. */
  ways: Way[];
  /** Set where the value is itself a pipeline or a CyberChef recipe. */
  pipeline?: Step[];
  warnings: string[];
}

/** One byte more than is looked at shows that there is more. */
export const HEAD_BYTES = SAMPLE_BYTES + 1;

const rounded = (confidence: number) => Math.round(confidence * 100) / 100;

function wayOf(layers: Layer[], confidence: number): Way[] {
  const operations = layers.map(({ step }) => findOperation(step.id));
  if (operations.some((operation) => !operation || operation.browserOnly)) return [];
  const way: Way = {
    title: operations.map((operation) => operation?.title).join(', then '),
    layers: layers.map(({ label }) => label),
    confidence: rounded(confidence),
    steps: layers.map(({ step }) => compactStep(step)),
  };
  return [layers.some(({ isOptions }) => isOptions) ? { ...way, isOptions: true } : way];
}

/** To the innermost layer by each step that reads it, and to the outermost alone. */
function waysOf({ layers, confidence, coreReaders = [] }: Reading): Way[] {
  const wrapping = layers.slice(0, -1);
  // A value that is a step's options cannot be handed to it by the step before.
  const deep = [layers, ...coreReaders.map((reader) => [...wrapping, reader])].map((each) =>
    each.length > 1 ? each.filter(({ isOptions }) => !isOptions) : each,
  );
  return [...deep, layers.slice(0, 1)].flatMap((each) => wayOf(each, confidence));
}

/** Detectors take text without a name for a paste, and claim bytes only in a file. */
function asInput(content: string | Bytes, name: string | undefined): string | Blob {
  if (name !== undefined) return new File([content], name);
  if (typeof content === 'string') return content;
  return sniff(content) || hasBinaryControls(content) ? new File([content], 'input') : new Blob([content]);
}

/** `content` is the value, or at least its first `HEAD_BYTES`. */
export async function identityOf(content: string | Bytes, name?: string): Promise<Identity> {
  const isWhole = content.length < HEAD_BYTES;
  const all = await identify(asInput(content.slice(0, HEAD_BYTES), name), { operations: allOperations }, findOperation);
  // The start of a link reads as a link, but not as the same one.
  const found = isWhole ? all : { ...all, pipeline: undefined, refusal: undefined };
  const { pipeline, refusal, readings, glimpse } = found;
  const best = pipeline ? undefined : bestReading(found);
  const shown = best?.preview ?? glimpse;

  const ways = new Map<string, Way>();
  for (const way of readings.flatMap(waysOf)) {
    const key = JSON.stringify(way.steps);
    if (!ways.has(key)) ways.set(key, way);
  }
  return {
    layers: content.length === 0 ? ['Empty'] : namesOf(found),
    confidence: pipeline ? 1 : best && rounded(best.confidence),
    isText: glimpse.isText,
    isWhole,
    preview: best?.words ?? (shown.isText ? shown.excerpt : undefined),
    ways: [...ways.values()],
    pipeline: pipeline?.steps.map(compactStep),
    warnings: [...(pipeline?.warnings ?? []), ...(refusal ? [refusal] : [])],
  };
}
