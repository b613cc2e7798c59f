import { createMemo, For, type JSX, Show } from 'solid-js';
import type { Bytes } from '~/engine/bytes';
import { formatCount, plural } from '~/engine/wording';
import { type Algorithm, algorithms } from '~/formats/digest/algorithms';
import { Notice } from '~/ui/feedback/notices';
import { Scroller } from '~/ui/layout/Pane';
import { ValueList, ValueRow } from '~/ui/value/ValueRow';
import type { Checksum } from '../checksums';
import type { DigestResult } from './create-digests';
import { unchecked, type Verdict, verify } from '../verify';

const MOST_SHOWN = 100;

const BADGES = {
  mismatch: { text: 'Does not match', color: 'text-danger', rank: 0 },
  unlisted: { text: 'Not in the list', color: 'text-warning', rank: 1 },
  start: { text: 'Starts with it', color: 'text-accent', rank: 1 },
  match: { text: 'Matches', color: 'text-success', rank: 2 },
};

const labelOf = (algorithm: Algorithm) => algorithms.find(({ id }) => id === algorithm)?.label ?? algorithm;

function Summary(props: { verdicts: Verdict[]; missing: string[] }) {
  const count = (kind: Verdict['kind']) => props.verdicts.filter((verdict) => verdict.kind === kind).length;
  const tone = () =>
    count('mismatch') > 0 ? 'error' : count('unlisted') > 0 ? 'warning' : count('start') > 0 ? 'info' : 'success';

  function describe(): string {
    const [only, second] = props.verdicts;
    if (second && count('start') > 0) return `It is the start of the digest of ${plural(count('start'), 'file')}.`;
    if (!only || second) return `${formatCount(count('match'))} of ${plural(props.verdicts.length, 'file')} match.`;
    if (only.kind === 'match') return `The ${labelOf(only.algorithm)} checksum matches.`;
    if (only.kind === 'start') {
      return `It is the start of the ${labelOf(only.algorithm)} digest: ${only.given} of its ${only.total} characters.`;
    }
    return only.kind === 'mismatch'
      ? 'The checksum does not match any of the digests below.'
      : 'The list has no checksum for this input.';
  }

  return (
    <Notice tone={tone()} class="m-2">
      <p class="font-medium">{describe()}</p>
      <Show when={props.missing.length > 0}>
        <p class="line-clamp-2 text-muted">Listed but not opened: {props.missing.slice(0, 20).join(', ')}</p>
      </Show>
    </Notice>
  );
}

/** Each input's digests. With checksums, each gets a verdict, and those that fail come first. */
export function DigestList(props: {
  results: DigestResult[];
  checksums: Checksum[];
  encode: (digest: Bytes) => string;
  /** Under the list. */
  children?: JSX.Element;
}) {
  const rows = createMemo(() =>
    props.results
      .map((result) => ({
        ...result,
        verdict: props.checksums.length > 0 ? verify(result, props.checksums) : undefined,
      }))
      .sort((a, b) => BADGES[a.verdict?.kind ?? 'match'].rank - BADGES[b.verdict?.kind ?? 'match'].rank),
  );

  return (
    <Scroller>
      <Show when={props.checksums.length > 0}>
        <Summary
          verdicts={rows().flatMap(({ verdict }) => verdict ?? [])}
          missing={unchecked(props.results, props.checksums)}
        />
      </Show>
      <For each={rows().slice(0, MOST_SHOWN)}>
        {({ fileName, digests, fault, verdict }) => (
          <div class="border-b">
            {fileName !== undefined && (
              <h3 class="flex items-center justify-between gap-2 bg-raised/50 px-3 py-1.5 font-medium">
                <span class="truncate">{fileName}</span>
                {verdict && <span class={`badge ${BADGES[verdict.kind].color}`}>{BADGES[verdict.kind].text}</span>}
              </h3>
            )}
            {fault && (
              <Notice tone="error" class="m-2">
                {fault}
              </Notice>
            )}
            <ValueList>
              <For each={digests}>
                {({ algorithm, digest }) => (
                  <ValueRow label={labelOf(algorithm)} value={props.encode(digest)}>
                    {fileName === undefined && verdict && 'algorithm' in verdict && verdict.algorithm === algorithm && (
                      <span class={`badge shrink-0 ${BADGES[verdict.kind].color}`}>{BADGES[verdict.kind].text}</span>
                    )}
                  </ValueRow>
                )}
              </For>
            </ValueList>
          </div>
        )}
      </For>
      <Show when={rows().length > MOST_SHOWN}>
        <p class="p-3 text-muted">
          And {plural(rows().length - MOST_SHOWN, 'more file')}. Copy and Download give them all.
        </p>
      </Show>
      {props.children}
    </Scroller>
  );
}
