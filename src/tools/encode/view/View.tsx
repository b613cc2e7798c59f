import { Show } from 'solid-js';
import { GroupedChoices } from '~/ui/controls/GroupedChoices';
import { Segmented } from '~/ui/controls/Segmented';
import { createOperationPage } from '~/ui/page/create-operation-page';
import { StandardPage } from '~/ui/page/StandardPage';
import { operations } from '../operations';

/** Each encoding by the operation that writes it. Its inverse reads it. */
const ENCODINGS = {
  'Bytes as text': {
    'hex-encode': 'Hex',
    'base32-encode': 'Base32',
    'base58-encode': 'Base58',
    'base85-encode': 'Base85',
    'binary-encode': 'Binary',
    'charcode-encode': 'Character codes',
    hexdump: 'Hex dump',
  },
  Escapes: {
    'html-encode': 'HTML',
    'unicode-encode': 'Unicode',
    'json-string-encode': 'JSON string',
    'c-string-encode': 'C string',
    'python-string-encode': 'Python string',
    'shell-string-encode': 'Shell',
    'regex-escape': 'Regex',
  },
  'Mail and domains': {
    'quoted-printable-encode': 'Quoted-printable',
    'punycode-encode': 'Punycode',
  },
  'Charsets and codes': {
    'charset-encode': 'Charset',
    'morse-encode': 'Morse',
    rot13: 'ROT13',
    rot47: 'ROT47',
  },
};
const ENCODERS = Object.values(ENCODINGS).flatMap(Object.keys);
const COMMON = [
  'hex-encode',
  'base32-encode',
  'base58-encode',
  'binary-encode',
  'hexdump',
  'html-encode',
  'unicode-encode',
  'json-string-encode',
  'charset-encode',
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

  const isDecoding = () => !ENCODERS.includes(standard.operation().id);
  const encoder = () => (isDecoding() && standard.operation().inverse) || standard.operation().id;

  return (
    <StandardPage
      page={{ ...standard, select }}
      compareSizes
      picker={
        <>
          <GroupedChoices
            label="Encoding"
            groups={ENCODINGS}
            common={COMMON}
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
