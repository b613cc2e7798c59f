import { batch, createMemo, type JSX, Show } from 'solid-js';
import type { Fix } from '~/engine/errors';
import type { Config } from '~/engine/steps';
import { formatSize, plural } from '~/engine/wording';
import { TextField } from '~/ui/controls/fields';
import { OptionForm } from '~/ui/controls/OptionForm';
import { Warnings } from '~/ui/feedback/notices';
import { Controls } from '~/ui/layout/Controls';
import { OrientationButton, Split } from '~/ui/layout/Split';
import type { OperationChoice } from '~/ui/page/create-operation-page';
import { inputOf } from '~/ui/page/input';
import { FilePane, toFile } from '~/ui/panes/FilePane';
import { replaceInput } from '~/ui/panes/InputFrame';
import { archiveExtract } from '../operations';
import { createBrowser } from './create-browser';
import { Entries } from './Entries';
import { EntryPane } from './EntryPane';

const { charset, limit } = archiveExtract.options;
/** The entry is chosen in the tree, so these two are all that the row has, and need no More. */
const SHOWN_OPTIONS = { charset: { ...charset, advanced: false }, limit: { ...limit, advanced: false } };

export function Browse(props: { page: OperationChoice; picker: JSX.Element }) {
  const input = createMemo(() => props.page.input());
  const file = createMemo(() => (input() === '' ? undefined : toFile(input(), 'archive')));

  /** `archive-list` opens this page too, and gives way to the operation that has all of its options. */
  function setConfig(changes: Config) {
    const { page } = props;
    const config = { ...page.config(), ...changes };
    batch(() => {
      page.select(archiveExtract.id);
      for (const [name, value] of Object.entries(config)) page.setOption(name, value);
    });
  }
  const browser = createBrowser(file, () => props.page.config(), setConfig);
  const applyFix = (fix: Fix) => setConfig(fix.config ?? {});

  const replace = (message: string, next: string | File) =>
    replaceInput(
      {
        get value() {
          return input();
        },
        onChange: props.page.setInput,
      },
      message,
      () => {
        batch(() => {
          setConfig({ path: undefined, occurrence: undefined, charset: undefined });
          props.page.setInput(next);
        });
      },
    );

  function recipe() {
    const archive = file();
    const config = { ...props.page.config(), ...browser.chosen()?.config };
    return archive && { steps: [{ id: archiveExtract.id, config }], input: archive };
  }

  return (
    <>
      <Controls end={<OrientationButton />}>
        {props.picker}
        <OptionForm
          options={SHOWN_OPTIONS}
          config={props.page.config()}
          onChange={(name, value) => setConfig({ [name]: value })}
          invalid={browser.opening.failure()?.option}
        />
      </Controls>
      <Split
        initial={45}
        first={
          <FilePane
            title="Archive"
            prompt="Drop an archive"
            hint="A ZIP, JAR, APK or DOCX, or a tar that is plain or in gzip, Zstandard, xz or bzip2."
            accept=""
            isEmpty={!file()}
            detail={<span class="truncate">{file()?.name}</span>}
            onFiles={([first]) => first && replace('Archive replaced', first)}
            onSample={async () =>
              replace('Sample loaded', new File([inputOf(archiveExtract.examples[0] ?? {})], 'export.zip'))
            }
            onClear={() => replace('Archive closed', '')}
          >
            <Show when={browser.opened()}>
              {(opened) => (
                <>
                  <div class="shrink-0 overflow-auto" style={{ 'max-height': '35%' }}>
                    <Warnings
                      warnings={browser.opening.warnings()}
                      fixes={browser.opening.fixes()}
                      onFix={applyFix}
                      class="mx-2 mt-2"
                    />
                  </div>
                  <Entries browser={browser} />
                  <div class="flex shrink-0 flex-wrap items-center justify-between gap-x-2 border-t px-3 py-1 text-xs text-muted">
                    {opened().format} · {plural(opened().count, 'file')} · {formatSize(opened().size)}
                    <Show when={opened().isEncrypted}>
                      <TextField
                        secret
                        class="w-44"
                        label="Password"
                        placeholder="Password"
                        value={String(props.page.config().password ?? '')}
                        invalid={browser.reading.failure()?.option === 'password'}
                        onChange={(password) => setConfig({ password })}
                      />
                    </Show>
                  </div>
                </>
              )}
            </Show>
          </FilePane>
        }
        second={<EntryPane browser={browser} recipe={recipe} onFix={applyFix} />}
      />
    </>
  );
}
