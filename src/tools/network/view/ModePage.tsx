import { createMemo, For, Show } from 'solid-js';
import { Checkbox } from '~/ui/controls/fields';
import { PresetButtons } from '~/ui/controls/PresetButtons';
import { Notice } from '~/ui/feedback/notices';
import { createJob } from '~/ui/jobs/create-job';
import { FlowSplit } from '~/ui/layout/FlowSplit';
import { Scroller } from '~/ui/layout/Pane';
import { LinePane } from '~/ui/panes/LinePane';
import { ResultPane, textOutcome } from '~/ui/panes/OutputPane';
import { ValueList, ValueRow } from '~/ui/value/ValueRow';
import { CLASSES, describeMode, parseMode, RIGHTS, writeOctal } from '../mode';

const PRESETS = [
  ['File', '644'],
  ['Script or folder', '755'],
  ['Private key', '600'],
  ['Private folder', '700'],
  ['Team folder', '2775'],
  ['Like /tmp', '1777'],
] as const;

const list = new Intl.ListFormat('en-GB');

function rightsInWords(rights: number): string {
  const verbs = RIGHTS.filter(({ bit }) => rights & bit).map(({ label }) => label.toLowerCase());
  return verbs.length > 0 ? `can ${list.format(verbs)}` : 'no access';
}

function PermissionGrid(props: { mode: number; onChange: (mode: number) => void }) {
  return (
    <div role="group" aria-label="Permissions" class="grid grid-cols-3 gap-2">
      <For each={CLASSES}>
        {({ label, shift, special, specialLabel }) => (
          <fieldset aria-label={label} class="flex min-w-0 flex-col rounded-lg border bg-page px-3 py-2">
            <p class="flex items-baseline justify-between">
              <span class="font-medium">{label}</span>
              <span class="font-mono text-lg font-semibold text-accent">{(props.mode >> shift) & 7}</span>
            </p>
            <For each={RIGHTS}>
              {(right) => (
                <Checkbox
                  label={right.label}
                  checked={(props.mode & (right.bit << shift)) !== 0}
                  onChange={() => props.onChange(props.mode ^ (right.bit << shift))}
                />
              )}
            </For>
            <hr class="my-1" />
            <Checkbox
              label={specialLabel}
              checked={(props.mode & special) !== 0}
              onChange={() => props.onChange(props.mode ^ special)}
            />
          </fieldset>
        )}
      </For>
    </div>
  );
}

function ModeReport(props: { mode: number }) {
  const forms = createMemo(() => describeMode(props.mode));
  return (
    <Scroller>
      <div class="border-b p-3">
        <p class="mb-1 font-mono text-lg font-semibold">
          {forms().octal} <span class="text-accent">{forms().symbolic}</span>
        </p>
        <For each={CLASSES}>
          {({ label, shift }) => (
            <p class="text-muted">
              {label}: {rightsInWords(props.mode >> shift)}
            </p>
          )}
        </For>
        <Show when={forms().others?.write && !forms().sticky}>
          <Notice tone="warning" class="mt-2">
            Every user on the machine can change this.
          </Notice>
        </Show>
      </div>
      <ValueList>
        <ValueRow label="Octal" value={forms().octal} />
        <ValueRow label="Symbolic" value={forms().symbolic} />
        <ValueRow label="Command" value={`chmod ${forms().octal}`} />
        <ValueRow label="Command in letters" value={`chmod ${forms().clauses}`} />
        <ValueRow label="Decimal" value={String(props.mode)} />
      </ValueList>
    </Scroller>
  );
}

/** A mode is twelve bits, so the page reads it itself and a click shows at once. */
export function ModePage(props: { input: string; onInput: (input: string) => void }) {
  const job = createJob(
    () => props.input.trim() || undefined,
    async (input, { onReport }) => ({
      mode: parseMode(input, (warning) => onReport({ warnings: [warning], notes: {} })),
    }),
  );
  const mode = createMemo<number>((last) => (job.state() === 'idle' ? 0 : (job.result()?.mode ?? last)), 0);

  return (
    <FlowSplit
      first={
        <LinePane
          title="Mode"
          value={props.input}
          onChange={props.onInput}
          placeholder="644, rw-r--r-- or u=rw,go=r"
          invalid={job.failure() !== undefined}
          onSample={() => props.onInput('754')}
        >
          <PermissionGrid mode={mode()} onChange={(next) => props.onInput(writeOctal(next))} />
          <PresetButtons label="Presets" presets={PRESETS} current={props.input} onPick={props.onInput} />
        </LinePane>
      }
      second={
        <ResultPane
          title="Permissions"
          job={job}
          fileStem="mode"
          hint="Tick the boxes, type a mode, or paste a line of ls -l or a chmod command."
          outcome={(result) => textOutcome(JSON.stringify(describeMode(result.mode), null, 2), 'json')}
        >
          {(result) => <ModeReport mode={result().mode} />}
        </ResultPane>
      }
    />
  );
}
