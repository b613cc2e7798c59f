import Moon from 'lucide-solid/icons/moon';
import Plus from 'lucide-solid/icons/plus';
import Sun from 'lucide-solid/icons/sun';
import X from 'lucide-solid/icons/x';
import { createSignal, For, Show } from 'solid-js';
import { type Failure, toFailure } from '~/engine/errors';
import { timeZoneNames } from '~/formats/date/names';
import { isStringList, setting } from '~/storage/settings';
import { Button, IconButton } from '~/ui/controls/Button';
import { CopyButton } from '~/ui/controls/CopyButton';
import { TextField } from '~/ui/controls/fields';
import { ErrorNotice } from '~/ui/feedback/notices';
import { toastWithUndo } from '~/ui/feedback/toast';
import { Pane, Scroller } from '~/ui/layout/Pane';
import type { ZoneReport } from '../report';

const [savedZones, setSavedZones] = setting(
  'time-zones',
  ['America/Los_Angeles', 'America/New_York', 'Europe/London', 'Asia/Tokyo'],
  isStringList,
);
export { savedZones };

function ZoneRow(props: { zone: string; report: ZoneReport | undefined }) {
  function remove() {
    const before = savedZones();
    setSavedZones(before.filter((zone) => zone !== props.zone));
    toastWithUndo('Time zone removed', () => setSavedZones(before));
  }

  return (
    <li class="flex items-center gap-2 py-1.5 pr-1.5 pl-3 hover:bg-raised/60">
      <div class="min-w-0 grow">
        <p class="truncate font-medium">{props.zone.split('/').at(-1)?.replaceAll('_', ' ')}</p>
        <p class="truncate text-xs text-faint">
          {props.zone} {props.report?.offset}
        </p>
      </div>
      <Show when={props.report}>
        {(report) => (
          <>
            <span class="shrink-0 text-xs text-muted">{report().date}</span>
            {report().isDaytime ? <Sun class="text-yellow" /> : <Moon class="text-blue" />}
            <span class="font-mono text-base font-medium">{report().clock}</span>
          </>
        )}
      </Show>
      <CopyButton content={props.report?.iso} subject={`the time in ${props.zone}`} />
      <IconButton icon={X} label={`Remove ${props.zone}`} onClick={remove} />
    </li>
  );
}

/** The user's saved time zones, each with the date's time there. */
export function ZoneList(props: { reports: ZoneReport[]; find: (name: string) => Promise<string> }) {
  const [name, setName] = createSignal('');
  const [failure, setFailure] = createSignal<Failure>();

  function edit(text: string) {
    setName(text);
    setFailure(undefined);
  }

  async function add(event: SubmitEvent) {
    event.preventDefault();
    try {
      const zone = await props.find(name());
      setSavedZones([...new Set([...savedZones(), zone])]);
      edit('');
    } catch (error) {
      setFailure(toFailure(error));
    }
  }

  return (
    <Pane title="Other time zones" class="grow md:min-h-40">
      <Scroller>
        <ul class="divide-y">
          <For each={savedZones()} fallback={<li class="p-3 text-muted">Add the places you work with.</li>}>
            {(zone) => <ZoneRow zone={zone} report={props.reports.find((report) => report.zone === zone)} />}
          </For>
        </ul>
      </Scroller>
      <Show when={failure()}>{(shown) => <ErrorNotice failure={shown()} class="m-2" />}</Show>
      <form class="flex gap-2 border-t p-2" onSubmit={(event) => void add(event)}>
        <TextField
          class="grow"
          label="Time zone to add"
          placeholder="City, zone or offset"
          value={name()}
          onChange={edit}
          suggestions={timeZoneNames()}
        />
        <Button type="submit" icon={Plus} disabled={name().trim() === ''}>
          Add zone
        </Button>
      </form>
    </Pane>
  );
}
