import { createSignal, Index, Show } from 'solid-js';
import { Verdict } from '~/ui/feedback/Verdict';
import { Scroller } from '~/ui/layout/Pane';
import { VirtualList } from '~/ui/lists/VirtualList';
import { ValueList, ValueRow } from '~/ui/value/ValueRow';
import type { Description } from '../decode';

const ROW_HEIGHT = 32;
const MOST_VISIBLE_ROWS = 4;
const MOST_SHOWN_CHARACTERS = 20_000;

const describeKey = ({ key }: Description) =>
  [key.algorithm, key.curve ?? (key.bits && `${key.bits} bits`)].filter(Boolean).join(', ');

const nameOf = (item: Description) =>
  /(?:^|, )CN=((?:\\.|[^,\\])+)/.exec(item.subject ?? '')?.[1] ??
  (item.subject || item.names?.[0] || describeKey(item));

function roleOf({ type, isAuthority, subject, issuer }: Description): string {
  if (!isAuthority || type !== 'certificate') return type;
  return subject === issuer ? 'root CA' : 'intermediate CA';
}

function rowsOf(item: Description): { label: string; value: string }[] {
  const authority = item.pathLength === undefined ? 'Yes' : `Yes, path length ${item.pathLength}`;
  const rows = {
    Subject: item.subject,
    Names: item.names?.join('\n'),
    Issuer: item.issuer,
    'Not before': item.notBefore?.replace('.000', ''),
    'Not after': item.notAfter?.replace('.000', ''),
    Key: describeKey(item),
    Signature: item.signature?.algorithm,
    'Serial number': item.serialNumber,
    'Key usage': item.keyUsage?.join(', '),
    'Extended usage': item.extendedKeyUsage?.join(', '),
    Authority: item.isAuthority ? authority : undefined,
    'SHA-256': item.fingerprints?.sha256,
    'SHA-1': item.fingerprints?.sha1,
    'Public key pin': item.fingerprints?.publicKeySha256,
    'Subject key id': item.subjectKeyId,
    'Authority key id': item.authorityKeyId,
    Policies: item.policies?.join('\n'),
    OCSP: item.ocsp?.join('\n'),
    'Issuer at': item.issuerUrls?.join('\n'),
    'Revocation lists': item.crlUrls?.join('\n'),
    'Other extensions': item.otherExtensions?.join('\n'),
  };
  const cut = (value: string) =>
    value.length > MOST_SHOWN_CHARACTERS ? `${value.slice(0, MOST_SHOWN_CHARACTERS)}… (Download gives all)` : value;
  return Object.entries(rows).flatMap(([label, value]) => (value ? [{ label, value: cut(value) }] : []));
}

function Verdicts(props: { item: Description; items: Description[] }) {
  const signer = () => props.items[props.item.signature?.signer ?? -1];
  const certificate = () => props.items[props.item.certificate ?? -1];
  const seeksCertificate = () =>
    props.item.type !== 'certificate' && props.items.some(({ type }) => type === 'certificate');

  function signatureVerdict(status: NonNullable<Description['signature']>['status']) {
    const by = signer();
    if (!by) return ['open', 'Signature not checked', "Add the issuer's certificate to check it."] as const;
    if (status === 'unchecked') return ['open', 'Signature not checked', 'This browser cannot check it.'] as const;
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
            {props.item.notBefore?.slice(0, 10)} to {props.item.notAfter?.slice(0, 10)}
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
              <Show when={item().type !== 'certificate'}>
                <ValueRow label="Type" value={item().type} />
              </Show>
              <Index each={rowsOf(item())}>{(row) => <ValueRow label={row().label} value={row().value} />}</Index>
            </ValueList>
          </Scroller>
        )}
      </Show>
    </>
  );
}
