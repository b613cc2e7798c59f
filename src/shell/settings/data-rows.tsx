import Download from 'lucide-solid/icons/download';
import { createResource, createSignal, Show } from 'solid-js';
import { readBlob } from '~/engine/bytes';
import { decodeText } from '~/engine/decode-text';
import { messageOf } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { plural } from '~/engine/wording';
import { planMerge, readBackup, writeBackup } from '~/storage/backup-file';
import { addEntries, isPrivateMode, readEntries } from '~/storage/database';
import { Button } from '~/ui/controls/Button';
import { Notice } from '~/ui/feedback/notices';
import { download } from '~/ui/files/download';
import { OpenFileButton } from '~/ui/files/pickers';
import { Row } from './rows';

const MOST_BACKUP_BYTES = 500_000_000;

async function exportBackup(): Promise<void> {
  const now = new Date();
  download(writeBackup(await readEntries(''), now), `toolroll-backup-${now.toISOString().slice(0, 10)}.json`);
}

async function importBackup(file: Blob): Promise<string> {
  if (isPrivateMode()) throw new Error('Private mode stores nothing. Turn it off first.');
  checkSize(file.size, MOST_BACKUP_BYTES, 'The file');
  const incoming = readBackup(decodeText(await readBlob(file)).text);
  const { additions, copies, kept } = planMerge(new Map(await readEntries('')), incoming);
  await addEntries(additions);

  return [
    `Added ${plural(additions.length, 'item')}.`,
    copies > 0 ? `${plural(copies, 'item')} differed from yours, so you now have both.` : '',
    kept > 0 ? `Kept your own version of ${plural(kept, 'setting or draft', 'settings and drafts')}.` : '',
  ].join(' ');
}

export function BackupRow(props: { onImport: () => void }) {
  const [outcome, setOutcome] = createSignal<{ tone: 'success' | 'error'; message: string }>();

  async function open(file: Blob) {
    try {
      setOutcome({ tone: 'success', message: await importBackup(file) });
      props.onImport();
    } catch (error) {
      setOutcome({ tone: 'error', message: `${messageOf(error)} Nothing was changed.` });
    }
  }

  return (
    <Row
      title="Backup"
      description="Everything saved, in one file. Importing adds to what is here and overwrites nothing."
    >
      <div class="flex gap-2">
        <Button icon={Download} onClick={() => void exportBackup()}>
          Export backup
        </Button>
        <OpenFileButton text="Import backup" onFiles={([file]) => file && void open(file)} />
      </div>
      <Show when={outcome()}>
        {(shown) => (
          <Notice tone={shown().tone} class="w-full">
            {shown().message}
          </Notice>
        )}
      </Show>
    </Row>
  );
}

const ANSWERS = {
  granted: 'Granted: the browser keeps your data until you delete it.',
  refused: 'Not granted: the browser may clear your data when the disk is full. Installing the app usually helps.',
  unavailable: 'This browser cannot be asked here, so it may clear your data when the disk is full.',
};

async function askToPersist(): Promise<keyof typeof ANSWERS> {
  try {
    return (await navigator.storage.persist()) ? 'granted' : 'refused';
  } catch {
    return 'unavailable';
  }
}

/** Asks when settings open, and not at start-up, because Firefox puts the question to the user. */
export function PersistenceRow() {
  const [answer, { refetch }] = createResource(askToPersist);
  return (
    <Row title="Persistent storage" description={answer.latest ? ANSWERS[answer.latest] : 'Asking the browser…'}>
      <Show when={answer.latest === 'refused'}>
        <Button onClick={() => void refetch()}>Ask again</Button>
      </Show>
    </Row>
  );
}
