import Download from 'lucide-solid/icons/download';
import FolderArchive from 'lucide-solid/icons/folder-archive';
import { createMemo, type JSX } from 'solid-js';
import { formatSize, plural } from '~/engine/wording';
import { Button } from '~/ui/controls/Button';
import { EmptyState } from '~/ui/feedback/notices';
import { download, stemOf } from '~/ui/files/download';
import { FileList } from '~/ui/files/FileList';
import { createJob } from '~/ui/jobs/create-job';
import { Controls } from '~/ui/layout/Controls';
import { OrientationButton, Split } from '~/ui/layout/Split';
import type { Input } from '~/ui/page/input';
import { FilePane, toFile } from '~/ui/panes/FilePane';
import { ResultPane } from '~/ui/panes/OutputPane';
import { engine } from '~/workers/tasks';
import { zip } from '../operations';

interface MakeZipProps {
  picker: JSX.Element;
  files: File[];
  /** What another tool or mode left, which stands in while there are no files. */
  input: Input;
  onChange: (files: File[]) => void;
}

/** A dropped folder or a lone file gives its name. */
function stemFor([first, ...others]: File[]): string {
  const folder = /^[^/]+\//.exec(first?.name ?? '')?.[0];
  if (folder && others.every(({ name }) => name.startsWith(folder))) return folder.slice(0, -1);
  return others.length === 0 ? stemOf(first, 'files') : 'files';
}

export function MakeZip(props: MakeZipProps) {
  const files = createMemo(() =>
    props.files.length > 0 || props.input === '' ? props.files : [toFile(props.input, 'data.txt')],
  );
  const job = createJob(
    () => (files().length > 0 ? { steps: [{ id: zip.id }], input: files() } : undefined),
    engine.runSteps,
  );
  const fileName = () => `${stemFor(files())}.zip`;
  const total = () => files().reduce((sum, { size }) => sum + size, 0);
  const sample = () => [
    new File([zip.examples[0]?.input ?? ''], 'notes/privacy.txt'),
    new File(['# Notes\n'], 'notes/README.md'),
  ];

  return (
    <>
      <Controls end={<OrientationButton />}>{props.picker}</Controls>
      <Split
        first={
          <FilePane
            multiple
            title="Files"
            prompt="Drop files or folders"
            hint="They are compressed as they are added."
            accept=""
            isEmpty={files().length === 0}
            onFiles={(added) => props.onChange([...props.files, ...added])}
            onSample={async () => props.onChange(sample())}
            onClear={() => props.onChange([])}
          >
            <FileList files={files()} onChange={props.onChange} />
          </FilePane>
        }
        second={
          <ResultPane
            title="ZIP"
            job={job}
            fileName={fileName()}
            hint="Add files to get a ZIP of them."
            outcome={(outcome) => outcome}
          >
            {(outcome) => (
              <EmptyState icon={FolderArchive} title={fileName()}>
                {plural(files().length, 'file')}, {formatSize(total())} → {formatSize(outcome().size)} as a ZIP
                <Button
                  variant="primary"
                  icon={Download}
                  class="mt-2"
                  onClick={() => download(outcome().content, fileName())}
                >
                  Save the ZIP
                </Button>
              </EmptyState>
            )}
          </ResultPane>
        }
      />
    </>
  );
}
