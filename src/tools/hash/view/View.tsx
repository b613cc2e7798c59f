import Plus from 'lucide-solid/icons/plus';
import { createComputed, createMemo, createSignal, For, Show } from 'solid-js';
import type { Bytes } from '~/engine/bytes';
import { encodeBase64 } from '~/formats/base64/base64';
import { type Algorithm, algorithms } from '~/formats/digest/algorithms';
import { encodeHex } from '~/formats/hex/hex';
import { Button } from '~/ui/controls/Button';
import { OptionForm } from '~/ui/controls/OptionForm';
import { ErrorNotice } from '~/ui/feedback/notices';
import { FileList } from '~/ui/files/FileList';
import { createJob } from '~/ui/jobs/create-job';
import { Controls } from '~/ui/layout/Controls';
import { OrientationButton, Split } from '~/ui/layout/Split';
import { createOperationChoice, operationFields, rehearseWhileEmpty } from '~/ui/page/create-operation-page';
import { createPageState } from '~/ui/page/create-page-state';
import { dataField, inputField, memoryField } from '~/ui/page/fields';
import { OperationPicker } from '~/ui/page/StandardPage';
import { InputPane } from '~/ui/panes/InputPane';
import { ResultPane, textOutcome } from '~/ui/panes/OutputPane';
import { hmac, operations } from '../operations';
import { createDigests, type DigestResult, hashTasks } from './create-digests';
import { DigestList } from './DigestList';
import { algorithmsFor, listDigests } from '../verify';

const COMMON: Algorithm[] = ['md5', 'sha1', 'sha256', 'sha512'];
/** Up to this size the common digests together take a moment. Past it they would multiply the wait for the chosen one. */
const MOST_UNASKED_BYTES = 5_000_000;

const parseAlgorithms = (packed: unknown) =>
  algorithms.map(({ id }) => id).filter((id) => Array.isArray(packed) && packed.includes(id));

export default function HashView() {
  const state = createPageState({
    ...operationFields(operations),
    files: memoryField<File[]>([]),
    extras: dataField<Algorithm[]>([], parseAlgorithms),
    expected: inputField(),
  });
  const { values, set } = state;
  const page = createOperationChoice(operations, state);
  rehearseWhileEmpty(page.operation, state);
  const isKeyed = () => page.operation() === hmac;
  /** The page has a field of its own for the expected checksum. */
  const formOptions = () =>
    Object.fromEntries(Object.entries(page.operation().options).filter(([name]) => name !== 'expect'));
  // An address or a link gives it as the operation's option.
  createComputed(() => {
    const { expect } = page.config();
    if (typeof expect !== 'string' || expect === '') return;
    page.setOption('expect', undefined);
    set({ expected: expect });
  });
  const offered = () => algorithms.filter(({ blockBytes }) => blockBytes ?? !isKeyed());
  const main = () => offered().find(({ id }) => id === page.config().algorithm)?.id ?? 'sha256';

  const expected = createJob(() => values.expected || undefined, hashTasks.readChecksums);
  const checksums = () => expected.result() ?? [];
  const inputs = createMemo(() => (values.files.length > 0 ? values.files : values.input === '' ? [] : [values.input]));
  const hasFiles = createMemo(() => values.files.length > 0);

  const asked = () => algorithmsFor([main(), ...values.extras], checksums());
  const showsCommon = createMemo(() => {
    const [only = '', second] = inputs();
    return second === undefined && (typeof only === 'string' || only.size <= MOST_UNASKED_BYTES);
  });
  /** Copy and Download give what was asked for, so that they stay a list for `sha256sum -c`. */
  const onlyAsked = (result: DigestResult) => ({
    ...result,
    digests: result.digests.filter(({ algorithm }) => asked().includes(algorithm)),
  });

  const job = createDigests(() => {
    if (inputs().length === 0) return undefined;
    const wanted = [...new Set([main(), ...values.extras, ...(showsCommon() ? COMMON : []), ...asked()])];
    const { key, keyEncoding } = page.config();
    return {
      inputs: inputs(),
      algorithms: wanted.filter((algorithm) => offered().some(({ id }) => id === algorithm)),
      keyed: isKeyed() ? { key, keyEncoding } : undefined,
    };
  });
  const encode = (digest: Bytes) => (page.config().encoding === 'base64' ? encodeBase64(digest) : encodeHex(digest));

  const [isPicking, setPicking] = createSignal(false);
  const showsExtras = () => isPicking() || values.extras.length > 0;
  const toggle = (id: Algorithm) =>
    set({
      extras: values.extras.includes(id) ? values.extras.filter((other) => other !== id) : [...values.extras, id],
    });

  return (
    <>
      <Controls end={<OrientationButton />}>
        <OperationPicker page={page} />
        <OptionForm
          options={formOptions()}
          config={page.config()}
          onChange={page.setOption}
          invalid={job.failure()?.option}
        />
        <Show when={!showsExtras()}>
          <Button variant="ghost" icon={Plus} onClick={() => setPicking(true)}>
            More algorithms
          </Button>
        </Show>
      </Controls>
      <Show when={showsExtras()}>
        <div role="group" aria-label="Also compute" class="flex items-center overflow-x-auto md:flex-wrap">
          <span class="eyebrow mr-1.5 shrink-0">Also</span>
          <For each={offered().filter(({ id }) => id !== main())}>
            {({ id, label }) => (
              <Button
                variant="ghost"
                size="small"
                class="px-1.25"
                aria-pressed={values.extras.includes(id)}
                onClick={() => toggle(id)}
              >
                {label}
              </Button>
            )}
          </For>
        </div>
      </Show>
      <Split
        first={
          <div class="flex min-h-0 flex-col gap-3">
            <InputPane
              class="grow"
              value={hasFiles() ? '' : values.input}
              onChange={page.setInput}
              onFiles={(files) => set({ files: [...values.files, ...files] })}
              onSample={() => {
                set({ files: [] });
                page.loadSample();
              }}
              placeholder="Type, paste, or drop files and folders"
              body={hasFiles() ? <FileList files={values.files} onChange={(files) => set({ files })} /> : undefined}
            />
            <InputPane
              secondary
              title="Compare with"
              class="h-28 shrink-0 md:h-40"
              value={values.expected}
              onChange={(value) => set({ expected: value })}
              failure={expected.failure()}
              placeholder="A checksum, the start of one, or a SHA256SUMS list"
            />
          </div>
        }
        second={
          <ResultPane
            title="Digests"
            job={job}
            fileStem="checksums"
            hint="Type some text or drop files of any size. They are read in pieces, and never leave this device."
            outcome={(results) => textOutcome(listDigests(results.map(onlyAsked), encode))}
          >
            {(results) => (
              <>
                <Show when={expected.failure()}>{(failure) => <ErrorNotice failure={failure()} class="m-2" />}</Show>
                <DigestList results={results()} checksums={checksums()} encode={encode}>
                  <Show when={!showsCommon() && COMMON.some((id) => !asked().includes(id))}>
                    <Button
                      variant="ghost"
                      size="small"
                      icon={Plus}
                      class="m-2"
                      onClick={() =>
                        set({ extras: [...new Set([...values.extras, ...COMMON])].filter((id) => id !== main()) })
                      }
                    >
                      Add the common digests
                    </Button>
                  </Show>
                </DigestList>
              </>
            )}
          </ResultPane>
        }
      />
    </>
  );
}
