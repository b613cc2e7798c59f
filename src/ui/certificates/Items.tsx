import { createSignal, Index, Show } from 'solid-js';
import type { Description } from '~/formats/crypto/describe';
import { Verdict } from '../feedback/Verdict';
import { Scroller } from '../layout/Pane';
import { VirtualList } from '../lists/VirtualList';
import { ValueList, ValueRow } from '../value/ValueRow';
import { nameOf, roleOf, rowsOf } from './rows';

const ROW_HEIGHT = 32;
const MOST_VISIBLE_ROWS = 4;

function Verdicts(props: { item: Description; items: Description[] }) {
  const signer = () => props.items[props.item.signature?.signer ?? -1];
  const certificate = () => props.items[props.item.certificate ?? -1];
  const seeksCertificate = () =>
    ['private key', 'public key', 'request'].includes(props.item.type) &&
    props.items.some(({ type }) => type.endsWith('certificate'));

  function signatureVerdict(status: NonNullable<Description['signature']>['status']) {
    const by = signer();
    if (props.item.sshCertificate && status !== 'unchecked') {
      return status === 'verified'
        ? (['pass', 'Signed by the authority that it names', 'Compare the issuer with the one you trust.'] as const)
        : (['fail', 'Signature does not match', 'The certificate was altered.'] as const);
    }
    if (!by && !props.item.sshCertificate)
      return ['open', 'Signature not checked', "Add the issuer's certificate to check it."] as const;
    if (!by || status === 'unchecked')
      return ['open', 'Signature not checked', 'Its algorithm is not known here.'] as const;
    if (status === 'invalid')
      return ['fail', 'Signature does not match', `The key of ${nameOf(by)} did not make it.`] as const;
    const title = by === props.item ? 'Self-signed' : `Signed by ${nameOf(by)}`;
    return ['pass', title, 'Trust and revocation are not checked.'] as const;
  }

  return (
    <div class="flex flex-wrap gap-2 p-3 *:grow *:basis-52 empty:hidden">
      <Show when={props.item.validity}>
        {(validity) => (
          <Verdict tone={validity().status === 'current' ? 'pass' : 'fail'} title={validity().description}>
            {props.item.notBefore?.slice(0, 10) ?? 'Any time'} to {props.item.notAfter?.slice(0, 10) ?? 'no end'}
          </Verdict>
        )}
      </Show>
      <Show when={props.item.signature && signatureVerdict(props.item.signature.status)}>
        {(verdict) => (
          <Verdict tone={verdict()[0]} title={verdict()[1]}>
            {verdict()[2]}
          </Verdict>
        )}
      </Show>
      <Show when={props.item.revocation}>
        {(entry) => (
          <Verdict tone="fail" title={`Listed as revoked on ${entry().date.slice(0, 10)}`}>
            In item {entry().list + 1}. {entry().reason}
          </Verdict>
        )}
      </Show>
      <Show when={seeksCertificate()}>
        <Show
          when={certificate()}
          fallback={<Verdict tone="open" title="No certificate here was matched to this key" />}
        >
          {(match) => <Verdict tone="pass" title={`This is the key of ${nameOf(match())}`} />}
        </Show>
      </Show>
    </div>
  );
}

/** A list to choose from, when there are several, above the chosen one's details. */
export function Items(props: { items: Description[] }) {
  const [chosen, setChosen] = createSignal(0);
  const current = () => props.items[chosen()] ?? props.items[0];

  return (
    <>
      <Show when={props.items.length > 1}>
        <div
          class="box-content flex shrink-0 flex-col border-b"
          style={{ height: `${Math.min(props.items.length, MOST_VISIBLE_ROWS + 0.5) * ROW_HEIGHT}px` }}
        >
          <VirtualList label="Items" count={props.items.length} rowHeight={ROW_HEIGHT}>
            {(index) => (
              <Show when={props.items[index]}>
                {(item) => (
                  <button
                    type="button"
                    class="flex size-full cursor-pointer items-center gap-2.5 px-3 text-left hover:bg-raised/60 aria-pressed:bg-accent/12"
                    aria-pressed={item() === current()}
                    onClick={() => setChosen(index)}
                  >
                    <span class="text-xs text-muted tabular-nums">{index + 1}</span>
                    <span class="truncate font-medium">{nameOf(item())}</span>
                    <Show when={item().validity && item().validity?.status !== 'current'}>
                      <span class="badge text-danger">{item().validity?.status}</span>
                    </Show>
                    <span class="truncate text-xs text-muted">{item().source}</span>
                    <span class="ml-auto shrink-0 text-xs text-muted">{roleOf(item())}</span>
                  </button>
                )}
              </Show>
            )}
          </VirtualList>
        </div>
      </Show>
      <Show when={current()}>
        {(item) => (
          <Scroller>
            <Verdicts item={item()} items={props.items} />
            <ValueList>
              <Index each={rowsOf(item())}>{(row) => <ValueRow label={row().label} value={row().value} />}</Index>
            </ValueList>
          </Scroller>
        )}
      </Show>
    </>
  );
}
