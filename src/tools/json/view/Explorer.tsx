import { Show } from 'solid-js';
import { createJob } from '~/ui/jobs/create-job';
import { JobView } from '~/ui/jobs/JobView';
import type { ExplorerTasks } from './create-session';
import { TableView } from './TableView';
import { TreeView } from './TreeView';

interface ExplorerProps {
  tasks: ExplorerTasks;
  source: string | Blob;
  view: 'tree' | 'table';
}

/** A JSON result as a tree or a table. */
export default function Explorer(props: ExplorerProps) {
  const job = createJob(
    () => props.source || undefined,
    (source, control) => props.tasks.explore(source, control),
  );
  return (
    <JobView job={job} hint="The filter gave no results.">
      {(opened) => (
        <Show when={props.view === 'tree'} fallback={<TableView tasks={props.tasks} sources={opened().tables} />}>
          <TreeView tasks={props.tasks} opened={opened().state} />
        </Show>
      )}
    </JobView>
  );
}
