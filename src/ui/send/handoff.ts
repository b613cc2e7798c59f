import type { Layer } from '~/engine/recognition/recognise';
import type { Input } from '../page/input';
import type { Handoff } from '../page/navigation';

/** Sets a page to the step that reads a value, and gives it the value. */
export function handoffFor({ step, isOptions }: Pick<Layer, 'step' | 'isOptions'>, input: Input): Handoff {
  const options = Object.entries(step.config ?? {}).filter(([, value]) => value !== undefined);
  const hints = { op: step.id, ...Object.fromEntries(options.map(([name, value]) => [name, String(value)])) };
  return isOptions ? { hints } : { input, hints };
}
