import CircleAlert from 'lucide-solid/icons/circle-exclamation-point';
import CircleCheck from 'lucide-solid/icons/circle-check';
import Info from 'lucide-solid/icons/info';
import TriangleAlert from 'lucide-solid/icons/triangle-exclamation-point';
import { For, type JSX, Show } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { describePosition, type Failure, type Fix } from '~/engine/errors';
import type { Report } from '~/engine/pipeline';
import type { Icon } from '../catalog/tool';
import { Button } from '../controls/Button';

const TONES = {
  error: { icon: CircleAlert, box: 'border-danger/25 bg-danger/8', mark: 'text-danger' },
  warning: { icon: TriangleAlert, box: 'border-warning/25 bg-warning/8', mark: 'text-warning' },
  success: { icon: CircleCheck, box: 'border-success/25 bg-success/8', mark: 'text-success' },
  info: { icon: Info, box: 'border-accent/25 bg-accent/8', mark: 'text-accent' },
};

export function Notice(props: { tone: keyof typeof TONES; class?: string; children: JSX.Element }) {
  return (
    <div
      role={props.tone === 'error' ? 'alert' : undefined}
      class={`flex shrink-0 gap-2.5 rounded-md border px-3 py-2 ${TONES[props.tone].box} ${props.class ?? ''}`}
    >
      <Dynamic component={TONES[props.tone].icon} class={`mt-0.5 ${TONES[props.tone].mark}`} />
      <div class="min-w-0 grow wrap-anywhere">{props.children}</div>
    </div>
  );
}

function FixButtons(props: { fixes?: readonly Fix[]; onFix?: (fix: Fix) => void; class: string }) {
  return (
    <Show when={props.onFix && props.fixes?.length}>
      <div class={`flex flex-wrap gap-2 ${props.class}`}>
        <For each={props.fixes}>
          {(fix) => (
            <Button size="small" onClick={() => props.onFix?.(fix)}>
              {fix.label}
            </Button>
          )}
        </For>
      </div>
    </Show>
  );
}

/** An error with its position, and its fixes as buttons where the page can apply them. */
export function ErrorNotice(props: { failure: Failure; onFix?: (fix: Fix) => void; class?: string }) {
  return (
    <Notice tone="error" class={props.class}>
      <Show when={describePosition(props.failure)}>
        {(position) => <p class="font-semibold text-danger">{position()}</p>}
      </Show>
      <p class="whitespace-pre-wrap">{props.failure.message}</p>
      <FixButtons fixes={props.failure.fixes} onFix={props.onFix} class="mt-2" />
    </Notice>
  );
}

interface WarningsProps {
  warnings: readonly string[];
  fixes?: Report['fixes'];
  onFix?: (fix: Fix) => void;
  class?: string;
}

/** The buttons stand under the list, which may scroll. */
export function Warnings(props: WarningsProps) {
  const fixes = () => props.warnings.flatMap((warning) => props.fixes?.[warning] ?? []);
  return (
    <Show when={props.warnings.length > 0}>
      <Notice tone="warning" class={props.class}>
        <ul aria-label="Warnings" tabIndex={0} class="max-h-24 space-y-0.5 overflow-auto">
          <For each={props.warnings}>{(warning) => <li>{warning}</li>}</For>
        </ul>
        <FixButtons fixes={fixes()} onFix={props.onFix} class="mt-1.5" />
      </Notice>
    </Show>
  );
}

export function EmptyState(props: { icon?: Icon; title: string; children?: JSX.Element }) {
  return (
    <div class="m-auto flex max-w-sm flex-col items-center gap-1.5 p-6 text-center text-muted">
      <Show when={props.icon}>
        <span class="mb-1.5 grid size-10 place-items-center rounded-xl border bg-raised">
          <Dynamic component={props.icon} class="size-5" />
        </span>
      </Show>
      <p class="font-medium text-ink">{props.title}</p>
      {props.children}
    </div>
  );
}

/** Without a fraction it sweeps. With one it moves in steps, since drawing every frame takes a core from the work. */
export function ProgressBar(props: { label: string; fraction?: number; class?: string }) {
  const percent = () => (props.fraction === undefined ? undefined : Math.round(props.fraction * 100));
  return (
    <div
      role="progressbar"
      aria-label={props.label}
      aria-valuenow={percent()}
      class={`h-1 overflow-hidden rounded-full bg-hover ${props.class ?? ''}`}
    >
      <div
        class="h-full rounded-full bg-accent"
        classList={{ 'w-1/3 animate-[sweep_1.2s_linear_infinite]': percent() === undefined }}
        style={{ translate: `${(percent() ?? 100) - 100}%` }}
      />
    </div>
  );
}
