import type { Accessor } from 'solid-js';
import { SAMPLE_BYTES } from '~/engine/recognition/sample';
import type { Recognised } from '~/workers/engine-tasks';
import { engine } from '~/workers/tasks';
import { skippingHangs } from '~/workers/watchdog';
import { createJob, type Job } from '../jobs/create-job';
import type { Input } from '../page/input';

/** Works out what a value is, in a worker. Nothing is stored. */
export function createRecognition(value: Accessor<Input | undefined>): Job<Recognised> {
  return createJob(value, (whole, { signal }) => {
    // One more character than is looked at tells the worker that there is more.
    const input = typeof whole === 'string' ? whole.slice(0, SAMPLE_BYTES + 1) : whole;
    return skippingHangs((skip, control) => engine.recognise({ input, skip }, control), signal);
  });
}
