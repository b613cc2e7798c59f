import type { Operation } from '~/engine/operation';
import { bestReading, type Layer, type Reading } from '~/engine/recognition/recognise';
import type { Step } from '~/engine/steps';
import { findOperation, operationsByTool } from '~/tools/operation-registry';
import { findTool, tools } from '~/tools/tool-registry';
import type { Recognised } from '~/workers/engine-tasks';
import type { Tool } from '../catalog/tool';
import type { Input } from '../page/input';
import type { Handoff } from '../page/navigation';
import { handoffFor } from './handoff';
import { toolFor } from './operation-tools';

/** Somewhere that a value can go. */
export interface Offer {
  title: string;
  detail: string;
  tool: Tool;
  handoff: Handoff;
}

/** What people most often want with any text and any file. It only orders the offers. */
const GENERAL_TOOLS = {
  text: ['text', 'case', 'diff', 'regex', 'base64', 'encode', 'hash', 'qr', 'tokens'],
  bytes: ['hash', 'base64', 'data-uri'],
};

const titleOf = ({ id }: Step) => findOperation(id)?.title ?? id;

export const describeSteps = (steps: readonly Step[]) => steps.map(titleOf).join(' → ');

/** Opens the builder on these steps, in place of its draft's. */
export function pipelineOffer(title: string, detail: string, steps: readonly Step[], handoff: Handoff = {}): Offer[] {
  const tool = findTool('pipeline');
  return tool ? [{ title, detail, tool, handoff: { ...handoff, fields: { steps, name: '' } } }] : [];
}

function stepOffer(title: string, layer: Layer, input: Input): Offer[] {
  const tool = toolFor(layer.step.id);
  return tool ? [{ title, detail: tool.title, tool, handoff: handoffFor(layer, input) }] : [];
}

function readingOffers({ layers, steps, core, coreReaders = [] }: Reading, input: Input): Offer[] {
  const [outer, inner] = [layers[0], layers.at(-1)];
  if (!outer || !inner) return [];
  return [
    ...(steps.length > 1 ? pipelineOffer('Unwrap in a pipeline', describeSteps(steps), steps, { input }) : []),
    ...(core === undefined ? [] : stepOffer(`Open the ${inner.label} inside`, inner, core)),
    ...coreReaders
      .filter(({ step }) => step.id !== inner.step.id)
      .flatMap((layer) => (core === undefined ? [] : stepOffer(titleOf(layer.step), layer, core))),
    ...stepOffer(titleOf(outer.step), outer, input),
  ];
}

/** The offers that follow from what the value was recognised as, the likeliest first. */
export function likelyOffers({ readings, pipeline }: Recognised, input: Input): Offer[] {
  const offers = [
    ...(pipeline
      ? pipelineOffer('Open this pipeline', describeSteps(pipeline.steps), pipeline.steps, { input: pipeline.input })
      : []),
    ...readings.flatMap((reading) => readingOffers(reading, input)),
  ];
  // Two readings may reach the same value by different ways.
  return [...new Map(offers.map((offer) => [`${offer.title}\n${offer.detail}`, offer])).values()];
}

/** Each tool that can take the value, the generally useful ones first. */
export function toolOffers(input: Input, isText: boolean): Offer[] {
  // A generator may accept text without needing it, which shows in a first example that has no input.
  const takesValue = ({ input: kind, examples: [example] }: Operation) =>
    isText ? kind !== 'none' && Boolean(example?.input) : ['bytes', 'stream', 'blob', 'seekable'].includes(kind);
  const general = GENERAL_TOOLS[isText ? 'text' : 'bytes'].flatMap((id) => findTool(id) ?? []);

  return [...new Set([...general, ...tools])].flatMap((tool) => {
    const operation = operationsByTool.get(tool.id)?.find(takesValue);
    if (!operation || (isText && tool.needsFile)) return [];
    return [{ title: tool.title, detail: tool.purpose, tool, handoff: { input, hints: { op: operation.id } } }];
  });
}

/** The tools that take many files. Those that recognised the first file lead. */
export function batchOffers(files: File[], recognised: Recognised | undefined): Offer[] {
  const likely = recognised?.readings.flatMap(({ layers: [outer] }) => (outer && toolFor(outer.step.id)) ?? []) ?? [];
  const able = tools.filter((tool) => tool.takesBatch);
  const steps = (recognised && bestReading(recognised)?.steps) ?? [];

  return [
    ...[...new Set([...likely.filter((tool) => able.includes(tool)), ...able])].map((tool) => ({
      title: tool.title,
      detail: tool.purpose,
      tool,
      handoff: { files },
    })),
    ...pipelineOffer('Run a pipeline on each', describeSteps(steps) || 'The results come as a ZIP', steps, { files }),
  ];
}
