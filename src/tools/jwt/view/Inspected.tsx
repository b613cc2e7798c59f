import { createMemo, For, Index, Show } from 'solid-js';
import type { Fix } from '~/engine/errors';
import { Button } from '~/ui/controls/Button';
import { CopyButton } from '~/ui/controls/CopyButton';
import { Code } from '~/ui/editor/Code';
import { Verdict } from '~/ui/feedback/Verdict';
import { createClock } from '~/ui/jobs/create-clock';
import { Scroller } from '~/ui/layout/Pane';
import type { Claim, Content, Encrypted, Inspection, Part } from '../tasks';
import { describeDistance, formatTime, judgeTimes } from '../times';

const MOST_ROWS = 200;
const MOST_CHARACTERS = 20_000;

const SIGNATURE_VERDICTS = {
  verified: { tone: 'pass', title: 'Signature verified' },
  invalid: { tone: 'fail', title: 'Signature invalid' },
  unsigned: { tone: 'fail', title: 'Not signed' },
  unchecked: { tone: 'open', title: 'Signature not checked' },
} as const;

const ENCRYPTION_VERDICTS = {
  decrypted: { tone: 'pass', title: 'Decrypted' },
  locked: { tone: 'open', title: 'This token is encrypted' },
  failed: { tone: 'fail', title: 'Not decrypted' },
} as const;

interface Actions {
  onFix: (fix: Fix) => void;
  /** Puts the token that was inside in place of the input. */
  onOpen: (token: string) => void;
}

function colourOf(json: string): string {
  if (json.startsWith('"')) return 'tok-string';
  return /^[[{]/.test(json) ? '' : /^[tfn]/.test(json) ? 'tok-bool' : 'tok-number';
}

function ClaimRow(props: { claim: Claim; now: number }) {
  const remark = () => {
    const { meaning, time } = props.claim;
    if (time === undefined || Number.isNaN(time)) return meaning;
    return `${meaning}: ${formatTime(time)} (${describeDistance(time, props.now)})`;
  };
  return (
    <div class="grid grid-cols-[minmax(4rem,22%)_1fr] gap-x-3 px-3 py-1 wrap-anywhere hover:bg-raised/60">
      <dt class="code tok-propertyName">{props.claim.name}</dt>
      <dd class="min-w-0">
        <p class={`code whitespace-pre-wrap ${colourOf(props.claim.value)}`}>{props.claim.value}</p>
        <p class="text-xs text-muted" title={props.claim.time ? new Date(props.claim.time).toString() : undefined}>
          {remark()}
        </p>
      </dd>
    </div>
  );
}

function PartView(props: { title: string; colour: string; part: Part; asJson: boolean; now: number }) {
  const isLong = () => props.part.json.length > MOST_CHARACTERS;
  const rows = () => {
    const { claims } = props.part;
    return !props.asJson && !isLong() && claims && claims.length <= MOST_ROWS ? claims : undefined;
  };
  return (
    <section aria-label={props.title} class="border-t pb-2">
      <div class="flex items-center justify-between pt-1 pr-1.5 pl-3">
        <h3 class={`font-semibold ${props.colour}`}>{props.title}</h3>
        <CopyButton content={props.part.json} subject={props.title.toLowerCase()} />
      </div>
      <Show
        when={rows()}
        fallback={<Code class="px-3" format="json" text={props.part.json.slice(0, MOST_CHARACTERS)} />}
      >
        {(claims) => (
          <dl>
            <Index each={claims()}>{(claim) => <ClaimRow claim={claim()} now={props.now} />}</Index>
          </dl>
        )}
      </Show>
      <Show when={isLong()}>
        <p class="px-3 pt-2 text-xs text-muted">This is the start of it. Copy and Download give all.</p>
      </Show>
    </section>
  );
}

function ContentVerdicts(props: { content: Content; leeway: number; now: number }) {
  const time = createMemo(() => judgeTimes(props.content.times, props.now, props.leeway));
  const timeDetail = () => {
    const { exp, nbf } = props.content.times;
    const { status, reasons } = time();
    if (status === 'malformed' || reasons.length > 1) return reasons.join(' ');
    const moment = status === 'not yet valid' ? nbf : exp;
    return moment === undefined ? 'It has no "exp" claim.' : formatTime(moment);
  };
  return (
    <>
      <Verdict
        tone={time().reasons.length > 0 ? 'fail' : time().status === 'current' ? 'pass' : 'open'}
        title={time().summary}
      >
        {timeDetail()}
      </Verdict>
      <For each={props.content.faults}>{(fault) => <Verdict tone="fail" title={fault} />}</For>
    </>
  );
}

function EncryptionVerdicts(props: Actions & { encrypted: Encrypted }) {
  return (
    <>
      <Verdict {...ENCRYPTION_VERDICTS[props.encrypted.status]}>
        <p>{props.encrypted.reason.message}</p>
        <For each={props.encrypted.reason.fixes}>
          {(fix) => (
            <Button size="small" class="mt-1" onClick={() => props.onFix(fix)}>
              {fix.label}
            </Button>
          )}
        </For>
      </Verdict>
      <Show when={props.encrypted.nested}>
        {(nested) => (
          <Verdict {...SIGNATURE_VERDICTS[nested().isSigned ? 'unchecked' : 'unsigned']}>
            <Button size="small" class="mt-1" onClick={() => props.onOpen(nested().token)}>
              Verify the token inside
            </Button>
          </Verdict>
        )}
      </Show>
    </>
  );
}

/** The encryption, the signature and the times each get a verdict of their own, and the times follow the clock. */
export function Inspected(props: Actions & { token: Inspection; leeway: number; asJson: boolean }) {
  const clock = createClock();
  const now = () => props.token.fixedTime ?? clock();
  const part = (title: string, colour: string, read: () => Part | undefined) => (
    <Show when={read()}>
      {(shown) => <PartView title={title} colour={colour} part={shown()} asJson={props.asJson} now={now()} />}
    </Show>
  );

  return (
    <Scroller>
      <div class="flex flex-wrap gap-2 p-3 *:grow *:basis-52">
        <Show when={props.token.fault}>
          <Verdict tone="fail" title="This token cannot be read">
            {props.token.fault}
          </Verdict>
        </Show>
        <Show when={props.token.encrypted}>
          {(encrypted) => <EncryptionVerdicts encrypted={encrypted()} onFix={props.onFix} onOpen={props.onOpen} />}
        </Show>
        <Show when={props.token.signed}>
          {(signed) => (
            <Verdict {...SIGNATURE_VERDICTS[signed().signature.status]}>
              {signed().signature.reason ?? `${signed().algorithm}, with this key.`}
            </Verdict>
          )}
        </Show>
        <Show when={props.token.content}>
          {(content) => <ContentVerdicts content={content()} leeway={props.leeway} now={now()} />}
        </Show>
      </div>
      {part('Header', 'text-pink', () => (props.token.signed ?? props.token.encrypted)?.header)}
      {part('Inner header', 'text-pink', () => props.token.encrypted?.nested?.header)}
      {part('Payload', 'text-purple', () => props.token.content?.payload)}
    </Scroller>
  );
}
