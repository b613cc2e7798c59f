import type { Fix } from '~/engine/errors';
import type { Job } from '~/ui/jobs/create-job';
import type { Tasks } from '~/workers/tasks';

export interface ResultProps<Result> {
  /** The page's own worker, which holds the comparison. */
  tasks: Tasks<typeof import('../tasks')>;
  job: Job<Result>;
  onFix: (fix: Fix) => void;
}
