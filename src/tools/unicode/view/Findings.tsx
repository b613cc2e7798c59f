import { createMemo, Show } from 'solid-js';
import { plural } from '~/engine/wording';
import { Verdict } from '~/ui/feedback/Verdict';
import { VirtualList } from '~/ui/lists/VirtualList';
import type { Finding } from '../findings';
import { describeFinding, KINDS } from './kinds';

const ROW_HEIGHT = 30;
const MOST_VISIBLE_ROWS = 6.5;

/** What stands out, each with its place. Hidden text is also shown whole, since a row would cut it. */
export function Findings(props: { findings: Finding[]; onChoose: (finding: Finding) => void }) {
  const hidden = createMemo(() => props.findings.flatMap(({ hiddenText }) => hiddenText ?? []).join(''));
  const fallback = <Verdict tone="pass" title="No invisible or look-alike characters" class="m-2 shrink-0" />;

  return (
    <Show when={props.findings.length > 0} fallback={fallback}>
      <Show when={hidden()}>
        <Verdict tone="fail" title="The text carries a hidden message" class="m-2 shrink-0">
          <p role="group" aria-label="Hidden message" tabIndex={0} class="max-h-24 overflow-auto font-mono text-ink">
            {hidden().slice(0, 20_000)}
          </p>
        </Verdict>
      </Show>
      <div
        class="box-content flex shrink-0 flex-col border-b"
        style={{ height: `${Math.min(props.findings.length, MOST_VISIBLE_ROWS) * ROW_HEIGHT}px` }}
      >
        <VirtualList
          label={plural(props.findings.length, 'finding')}
          count={props.findings.length}
          rowHeight={ROW_HEIGHT}
        >
          {(index) => (
            <Show when={props.findings[index]}>
              {(finding) => (
                <button
                  type="button"
                  class="flex size-full cursor-pointer items-center gap-2.5 px-3 text-left text-xs hover:bg-raised/60"
                  onClick={() => props.onChoose(finding())}
                >
                  <span class={`w-20 shrink-0 font-medium ${KINDS[finding().kind].tone}`}>
                    {KINDS[finding().kind].label}
                  </span>
                  <span class="grow truncate">{describeFinding(finding())}</span>
                  <span class="shrink-0 text-muted tabular-nums">
                    {finding().line}:{finding().column}
                  </span>
                </button>
              )}
            </Show>
          )}
        </VirtualList>
      </div>
    </Show>
  );
}
