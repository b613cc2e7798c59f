import { bestReading, type Recognition } from '~/engine/recognition/recognise';
import type { Imported } from './import-pipeline';

export interface Identified extends Recognition {
  /** The value is itself a pipeline. */
  pipeline?: Imported;
  /** Why the value, a CyberChef recipe, could not become a pipeline. */
  refusal?: string;
}

/** The value's layers by name, from the outside in. */
export function namesOf(identified: Identified): string[] {
  if (identified.pipeline) return [identified.pipeline.label];
  const best = bestReading(identified);
  const { label, isText } = identified.glimpse;
  if (!best) return [label ?? (isText ? 'Plain text' : 'Binary data')];

  // What the last layer held may be a kind of file that no tool recognises.
  const names = best.layers.map((layer) => layer.label);
  const core = best.preview?.label;
  return core === undefined || names.includes(core) ? names : [...names, core];
}
