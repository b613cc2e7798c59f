import { createResource, createSignal, Show } from 'solid-js';
import { messageOf } from '~/engine/errors';
import { formatSize } from '~/engine/wording';
import { forgetEverything, isPrivateMode, readEntries, setPrivateMode } from '~/storage/database';
import { Button } from '~/ui/controls/Button';
import { Checkbox } from '~/ui/controls/fields';
import { Segmented } from '~/ui/controls/Segmented';
import { Notice } from '~/ui/feedback/notices';
import { Dialog } from '~/ui/layout/Dialog';
import { setThemeChoice, themeChoice } from '~/ui/styles/theme';
import { removeLeftOvers } from '~/workers/spilled-files';
import { setPageTitle } from '../page-title';
import { setShortcutsOpen } from '../shortcuts';
import { BackupRow, PersistenceRow } from './data-rows';
import { Group, Row } from './rows';

const THEMES = [
  { value: 'system', label: 'System' },
  { value: 'dark', label: 'Dark' },
  { value: 'light', label: 'Light' },
] as const;

async function describeUsage(): Promise<string> {
  const entries = await readEntries('');
  const saved = entries.length > 0 ? new Blob([JSON.stringify(entries)]).size : 0;
  const estimate = await navigator.storage?.estimate().catch(() => undefined);
  const withApp = estimate?.usage ? ` With the offline copy of the app, ${formatSize(estimate.usage)}.` : '';
  return `Your drafts, favorites and settings take ${formatSize(saved)}.${withApp}`;
}

function ForgetButton() {
  const [isAsking, setAsking] = createSignal(false);
  const [fault, setFault] = createSignal<string>();
  return (
    <>
      <Button variant="danger" onClick={() => setAsking(true)}>
        Forget everything
      </Button>
      <Show when={isAsking()}>
        <Dialog title="Forget everything?" onClose={() => setAsking(false)}>
          <p>Every draft, favorite, snippet, pipeline and setting on this device is deleted. This cannot be undone.</p>
          <Show when={fault()}>
            <Notice tone="error">Nothing was deleted: {fault()}</Notice>
          </Show>
          <div class="flex justify-end gap-2">
            <Button onClick={() => setAsking(false)}>Keep it</Button>
            <Button
              variant="danger"
              onClick={() =>
                void removeLeftOvers(true)
                  .then(forgetEverything)
                  .catch((error) => setFault(messageOf(error)))
              }
            >
              Delete everything
            </Button>
          </div>
        </Dialog>
      </Show>
    </>
  );
}

export default function Settings() {
  setPageTitle('Settings');
  const [usage, { refetch }] = createResource(describeUsage);

  return (
    <div class="mx-auto flex max-w-2xl flex-col gap-6 px-4 py-6 md:py-10">
      <h1 class="text-2xl font-semibold tracking-tight">Settings</h1>
      <Group title="Appearance">
        <Row title="Theme" description="Dark, unless your system asks for light.">
          <Segmented label="Theme" choices={THEMES} value={themeChoice()} onChange={setThemeChoice} />
        </Row>
      </Group>
      <Group title="Your data">
        <Row title="Storage used" description={usage.latest ?? 'Measuring…'} />
        <PersistenceRow />
        <BackupRow onImport={() => void refetch()} />
        <Row
          title="Private mode"
          description="Stores nothing new. What you type lasts until you reload, update, close the tab or turn this off."
        >
          <Checkbox label="Store nothing" checked={isPrivateMode()} onChange={setPrivateMode} />
        </Row>
        <Row title="Start afresh" description="Deletes all that Toolroll has saved. The app still works offline.">
          <ForgetButton />
        </Row>
      </Group>
      <Group title="About">
        <Row title="Keyboard shortcuts" description="Press ? anywhere outside a text field.">
          <Button onClick={() => setShortcutsOpen(true)}>Show shortcuts</Button>
        </Row>
        <Row title={`Toolroll ${import.meta.env.VITE_VERSION}`} description="Free software under the MIT licence.">
          <a class="button" href="./third-party-licences.txt" target="_blank">
            Third-party licences
          </a>
        </Row>
      </Group>
    </div>
  );
}
