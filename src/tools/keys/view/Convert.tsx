import { Index, Show } from 'solid-js';
import { plural } from '~/engine/wording';
import { KeyText } from '~/ui/certificates/KeyText';
import { spellKey } from '~/ui/certificates/rows';
import { Verdict } from '~/ui/feedback/Verdict';
import type { Job } from '~/ui/jobs/create-job';
import { Scroller } from '~/ui/layout/Pane';
import { Split } from '~/ui/layout/Split';
import { ResultPane } from '~/ui/panes/OutputPane';
import { ValueList, ValueRow } from '~/ui/value/ValueRow';
import type { KeyFacts, Pairing } from '../inspect';
import type { Conversion } from '../tasks';
import { KeyAndCertificate, type TwoInputs } from './KeyAndCertificate';

function verdictOf({ isMatch, other }: Pairing) {
  if (isMatch) return { tone: 'pass', title: 'They belong together', text: `This is the key of ${other}.` } as const;
  if (isMatch === false)
    return { tone: 'fail', title: 'They do not belong together', text: `This is not the key of ${other}.` } as const;
  return { tone: 'open', title: 'Not compared', text: 'Keys of this algorithm cannot be compared here.' } as const;
}

function rowsOf({ key, foundAs, facts }: KeyFacts) {
  const rows = Object.entries({ Key: spellKey(key), 'Found as': foundAs, ...facts });
  return rows.flatMap(([label, value]) => (value ? [{ label, value }] : []));
}

const stemOf = (result: Conversion | undefined) => (result?.isPrivate ? 'private-key' : 'public-key');

function Result(props: { result: Conversion }) {
  const text = () => (typeof props.result.outcome.content === 'string' ? props.result.outcome.content : undefined);
  const unlisted = () => props.result.keyCount - props.result.keys.length;
  return (
    <Scroller>
      <Show when={props.result.pairing && verdictOf(props.result.pairing)}>
        {(verdict) => (
          <Verdict class="m-3 mb-1" tone={verdict().tone} title={verdict().title}>
            {verdict().text}
          </Verdict>
        )}
      </Show>
      <Show when={text()} fallback={<p class="border-b p-3 text-muted">This result is a file. Download gives it.</p>}>
        {(shown) => (
          <KeyText
            title={`${props.result.isPrivate ? 'Private' : 'Public'} key${props.result.keyCount > 1 ? 's' : ''}`}
            text={shown()}
            fileName={`${stemOf(props.result)}.${props.result.outcome.extension}`}
            secret={props.result.isPrivate}
          />
        )}
      </Show>
      <Index each={props.result.keys}>
        {(key, index) => (
          <>
            <Show when={props.result.keyCount > 1}>
              <h3 class="eyebrow border-b bg-raised/50 px-3 py-1">Key {index + 1}</h3>
            </Show>
            <ValueList class="border-b">
              <Index each={rowsOf(key())}>{(row) => <ValueRow label={row().label} value={row().value} />}</Index>
            </ValueList>
          </>
        )}
      </Index>
      <Show when={unlisted() > 0}>
        <p class="p-3 text-xs text-muted">
          The result has {plural(unlisted(), 'more key')}. The Certificate tool lists all.
        </p>
      </Show>
    </Scroller>
  );
}

export function Convert(props: TwoInputs & { job: Job<Conversion> }) {
  return (
    <Split
      initial={52}
      first={
        <KeyAndCertificate
          {...props}
          failure={props.job.failure()}
          placeholders={[
            'Paste or drop PEM, DER, a JWK, an SSH key or a PFX',
            'Optional: a certificate, a request or a public key to compare with',
          ]}
        />
      }
      second={
        <ResultPane
          job={props.job}
          onFix={props.page.applyFix}
          fileStem={stemOf(props.job.result())}
          hint="Give any key to get its other forms and its fingerprints. Nothing is saved or sent."
          outcome={({ outcome }) => outcome}
        >
          {(result) => <Result result={result()} />}
        </ResultPane>
      }
    />
  );
}
