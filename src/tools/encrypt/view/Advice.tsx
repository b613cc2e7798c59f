import { toolHref } from '~/ui/page/navigation';

const OLD = 'For old systems only: these ciphers are weak or cannot tell altered data. Use a passphrase for new data.';

const ADVICE: Record<string, string> = {
  encrypt:
    "Writes Toolroll's own format, which slows guessing and detects changes. OpenSSL's and CryptoJS's cannot detect them, so those can only be decrypted.",
  decrypt: 'Opens text from Toolroll, and text or files from openssl enc and CryptoJS (U2FsdGVk… or Salted__).',
  'cipher-encrypt': OLD,
  'cipher-decrypt': OLD,
};

/** What the chosen method is for, and the way to RSA, which has its page with the keys. */
export function Advice(props: { operationId: string; direction: 'encrypt' | 'decrypt' }) {
  return (
    <p class="shrink-0 text-xs text-muted">
      {ADVICE[props.operationId]} For a key pair,{' '}
      <a class="link" href={toolHref('keys', { op: `rsa-${props.direction}` })}>
        {props.direction} with RSA
      </a>
      .
    </p>
  );
}
