import RefreshCw from 'lucide-solid/icons/refresh-cw';
import { Index, type JSX, Show } from 'solid-js';
import type { Outcome } from '~/engine/outcome';
import { Button } from '../controls/Button';
import { CopyButton } from '../controls/CopyButton';
import type { Job } from '../jobs/create-job';
import { Scroller } from '../layout/Pane';
import { OutcomeView } from '../value/OutcomeView';
import { ResultPane } from './OutputPane';

/** More than this is wanted as one text, not picked from. */
const MOST_ROWS = 50;
const MOST_CHARACTERS = 2000;

function rowsOf({ content }: Outcome): string[] | undefined {
  if (typeof content !== 'string' || content.length > MOST_CHARACTERS) return undefined;
  const rows = content.split('\n');
  return rows.length <= MOST_ROWS ? rows : undefined;
}

interface GeneratedPaneProps {
  title: string;
  job: Job<Outcome>;
  hint?: string;
  class?: string;
  /** The same request gives the same value, so there is nothing to generate again. */
  fixed?: boolean;
  /** Draws one value. */
  row?: (value: string) => JSX.Element;
  /** Under the values. */
  footer?: JSX.Element;
}

/** The output pane for generated values, one a line: a few as rows to copy, and many as text. */
export function GeneratedPane(props: GeneratedPaneProps) {
  return (
    <ResultPane
      title={props.title}
      job={props.job}
      hint={props.hint}
      class={props.class}
      outcome={(outcome) => outcome}
      actions={
        <Show when={!props.fixed}>
          <Button variant="primary" size="small" class="mr-1" icon={RefreshCw} onClick={() => props.job.rerun()}>
            Generate
          </Button>
        </Show>
      }
    >
      {(outcome) => (
        <>
          <Show when={rowsOf(outcome())} fallback={<OutcomeView outcome={outcome()} label={props.title} />}>
            {(rows) => (
              <Scroller>
                <ol class="divide-y border-b font-mono [font-variant-ligatures:none]">
                  <Index each={rows()}>
                    {(value, index) => (
                      <li
                        class="flex items-center gap-2 pr-1.5 pl-3 hover:bg-raised/60"
                        classList={{ 'py-5 text-xl': rows().length === 1, 'py-1 text-base': rows().length > 1 }}
                      >
                        <span class="min-w-0 grow break-all select-all">{props.row?.(value()) ?? value()}</span>
                        <CopyButton content={value()} subject={`value ${index + 1}`} />
                      </li>
                    )}
                  </Index>
                </ol>
              </Scroller>
            )}
          </Show>
          {props.footer}
        </>
      )}
    </ResultPane>
  );
}
