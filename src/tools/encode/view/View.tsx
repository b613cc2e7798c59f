import { Show } from 'solid-js';
import { ChoiceRow } from '~/ui/controls/ChoiceRow';
import { Segmented } from '~/ui/controls/Segmented';
import { createOperationPage } from '~/ui/page/create-operation-page';
import { StandardPage } from '~/ui/page/StandardPage';
import { operations } from '../operations';

/** Each encoding by the operation that writes it. Its inverse reads it. */
const ENCODINGS = [
  { value: 'hex-encode', label: 'Hex' },
  { value: 'base32-encode', label: 'Base32' },
  { value: 'base58-encode', label: 'Base58' },
  { value: 'base85-encode', label: 'Base85' },
  { value: 'binary-encode', label: 'Binary' },
  { value: 'charcode-encode', label: 'Character codes' },
  { value: 'hexdump', label: 'Hex dump' },
  { value: 'html-encode', label: 'HTML' },
  { value: 'unicode-encode', label: 'Unicode' },
  { value: 'json-string-encode', label: 'JSON string' },
  { value: 'c-string-encode', label: 'C string' },
  { value: 'python-string-encode', label: 'Python string' },
  { value: 'shell-string-encode', label: 'Shell' },
  { value: 'regex-escape', label: 'Regex' },
  { value: 'quoted-printable-encode', label: 'Quoted-printable' },
  { value: 'punycode-encode', label: 'Punycode' },
  { value: 'charset-encode', label: 'Charset' },
  { value: 'morse-encode', label: 'Morse' },
  { value: 'rot13', label: 'ROT13' },
  { value: 'rot47', label: 'ROT47' },
];

const SHARED_OPTIONS = ['alphabet', 'charset', 'base', 'unit', 'digits'];

function decoderOf(encoderId: string): string | undefined {
  const inverse = operations.find(({ id }) => id === encoderId)?.inverse;
  return inverse === encoderId ? undefined : inverse;
}

export default function EncodeView() {
  const standard = createOperationPage(operations);

  /** Turning round keeps the alphabet or the charset, without which the other direction would not undo this one. */
  function select(id: string) {
    const from = standard.operation();
    const config = standard.config();
    standard.select(id);
    if (from.inverse !== id) return;
    for (const name of SHARED_OPTIONS) if (name in from.options) standard.setOption(name, config[name]);
    if (id.startsWith('charcode-')) standard.setOption('separator', config.separator);
  }

  const isDecoding = () => !ENCODINGS.some(({ value }) => value === standard.operation().id);
  const encoder = () => (isDecoding() && standard.operation().inverse) || standard.operation().id;

  return (
    <StandardPage
      page={{ ...standard, select }}
      compareSizes
      picker={
        <>
          <ChoiceRow
            label="Encoding"
            choices={ENCODINGS}
            value={encoder()}
            onChange={(id) => select((isDecoding() && decoderOf(id)) || id)}
          />
          <Show when={decoderOf(encoder())}>
            {(decoder) => (
              <Segmented
                label="Direction"
                choices={[
                  { value: 'encode', label: 'Encode' },
                  { value: 'decode', label: 'Decode' },
                ]}
                value={isDecoding() ? 'decode' : 'encode'}
                onChange={(direction) => select(direction === 'decode' ? decoder() : encoder())}
              />
            )}
          </Show>
        </>
      }
    />
  );
}
