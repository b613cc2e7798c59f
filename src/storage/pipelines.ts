import { isRecord, type Step } from '~/engine/steps';
import { parseSteps } from '~/recipes/pipeline-file';
import { defineCollection } from './collection';
import { createRecords } from './create-records';

export interface SavedPipeline {
  name: string;
  /** As in the pipeline file, and so without secrets. */
  steps: Step[];
}

export const pipelines = defineCollection<SavedPipeline>({
  kind: 'pipeline',
  version: 1,
  parse(value) {
    if (!isRecord(value) || typeof value.name !== 'string') throw new TypeError('A saved pipeline has a name.');
    return { name: value.name, steps: parseSteps(value.steps) };
  },
});

export const savedPipelines = createRecords(pipelines);
