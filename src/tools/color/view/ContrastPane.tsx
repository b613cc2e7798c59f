import ArrowLeftRight from 'lucide-solid/icons/arrow-left-right';
import Check from 'lucide-solid/icons/check';
import X from 'lucide-solid/icons/x';
import { For, Show } from 'solid-js';
import { toHex } from '~/formats/color/gamut';
import { parseColor } from '~/formats/color/parse';
import { ColorField } from '~/ui/color/ColorField';
import { Button, IconButton } from '~/ui/controls/Button';
import { Labelled } from '~/ui/controls/fields';
import { ErrorNotice } from '~/ui/feedback/notices';
import { createInstantJob } from '~/ui/jobs/create-instant-job';
import { Pane } from '~/ui/layout/Pane';
import { judgeContrast } from '../verdicts';

const LEVELS = [
  ['aa', 'AA'],
  ['aaLarge', 'AA large'],
  ['aaa', 'AAA'],
  ['aaaLarge', 'AAA large'],
] as const;
const FIXES = [
  ['nearestAa', 'AA'],
  ['nearestAaa', 'AAA'],
] as const;

interface ContrastPaneProps {
  input: string;
  background: string;
  onChange: (changes: { input?: string; background?: string }) => void;
}

function hexOf(text: string): string | undefined {
  const color = parseColor(text);
  return color && toHex(color);
}

export function ContrastPane(props: ContrastPaneProps) {
  const job = createInstantJob(
    () => (hexOf(props.input) ? { input: props.input, background: props.background } : undefined),
    ({ input, background }) => judgeContrast(input, background),
  );

  return (
    <Pane
      title="Contrast"
      class="shrink-0 max-md:order-1"
      detail="WCAG 2.2"
      actions={
        <IconButton
          icon={ArrowLeftRight}
          label="Swap text and background"
          disabled={!job.result()}
          onClick={() => props.onChange({ input: props.background, background: props.input })}
        />
      }
    >
      <div class="flex min-h-53 flex-col gap-2.5 p-3">
        <Labelled label="Background">
          <ColorField
            class="grow"
            label="Background"
            value={props.background}
            onChange={(background) => props.onChange({ background })}
          />
        </Labelled>
        <Show when={job.failure()}>{(failure) => <ErrorNotice failure={failure()} />}</Show>
        <Show when={job.state() === 'idle'}>
          <p class="m-auto text-muted">Choose a colour to see how it reads on this background.</p>
        </Show>
        <Show when={job.result()}>
          {(verdicts) => (
            <>
              <div class="flex items-center gap-3">
                <div
                  role="img"
                  aria-label="Sample text in these colours"
                  data-user-colors
                  class="min-w-0 grow overflow-hidden rounded-md border bg-white"
                >
                  <div class="px-3 py-2" style={{ color: hexOf(props.input), background: hexOf(props.background) }}>
                    <p class="truncate text-2xl">Large text</p>
                    <p class="truncate">Body text at an ordinary size</p>
                  </div>
                </div>
                <p class="w-24 shrink-0 text-right text-2xl font-semibold tabular-nums">
                  {verdicts().ratio.toFixed(2)}
                  <span class="text-sm font-normal text-muted">:1</span>
                </p>
              </div>
              <ul aria-label="Verdicts" class="flex flex-wrap gap-1.5">
                <For each={LEVELS}>
                  {([level, label]) => (
                    <li class={`badge ${verdicts()[level] ? 'text-success' : 'text-danger'}`}>
                      {verdicts()[level] ? <Check class="size-3.5" /> : <X class="size-3.5" />}
                      {label}
                      <span class="sr-only">{verdicts()[level] ? ' passes' : ' fails'}</span>
                    </li>
                  )}
                </For>
              </ul>
              <div class="flex min-h-7 flex-wrap items-center gap-1.5 text-xs text-muted">
                {verdicts().aaa
                  ? 'It passes every level.'
                  : (verdicts().nearestAa ?? verdicts().nearestAaa)
                    ? 'Nearest for'
                    : 'No colour passes AAA on this background.'}
                <For each={FIXES}>
                  {([fix, label]) => (
                    <Show when={verdicts()[fix]}>
                      {(hex) => (
                        <Button size="small" onClick={() => props.onChange({ input: hex() })}>
                          {label} <span class="size-3.5 rounded-sm" style={{ background: hex() }} />
                          <span class="font-mono">{hex()}</span>
                        </Button>
                      )}
                    </Show>
                  )}
                </For>
              </div>
            </>
          )}
        </Show>
      </div>
    </Pane>
  );
}
