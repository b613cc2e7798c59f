import { createMemo, Show } from 'solid-js';
import type { Fix } from '~/engine/errors';
import { type Format, formats } from '~/engine/formats';
import type { Step } from '~/engine/steps';
import { formatSize } from '~/engine/wording';
import type { Entry } from '~/formats/archive/entry';
import type { Job } from '~/ui/jobs/create-job';
import { ResultPane } from '~/ui/panes/OutputPane';
import { OpenWith } from '~/ui/send/OpenWith';
import { OutcomeView } from '~/ui/value/OutcomeView';
import type { Browser } from './create-browser';

const isFormat = (name: string): name is Format => name in formats;
const formatOf = (name: string) =>
  Object.keys(formats)
    .filter(isFormat)
    .find((format) => name.endsWith(`.${formats[format].extension}`));

function describe({ size, compression, packedSize = 0, encryption, modified }: Entry): string {
  const packed = compression && compression !== 'Stored' && `${compression} to ${formatSize(packedSize)}`;
  return [formatSize(size), packed, encryption, modified?.replace('T', ' ').replace('Z', ' UTC')]
    .filter(Boolean)
    .join(' · ');
}

interface EntryPaneProps {
  browser: Browser;
  recipe: () => { steps: Step[]; input: Blob } | undefined;
  onFix: (fix: Fix) => void;
}

/** The chosen entry. Until there is one, it shows how the listing fares. */
export function EntryPane(props: EntryPaneProps) {
  const isOpen = createMemo(() => props.browser.opened() !== undefined);
  const job = createMemo((): Job<ReturnType<Browser['reading']['result']>> => {
    const { reading, opening } = props.browser;
    return { ...(isOpen() ? reading : { ...opening, result: () => undefined }), recipe: props.recipe };
  });

  return (
    <ResultPane
      title="Entry"
      job={job()}
      onFix={props.onFix}
      fileName={props.browser.chosen()?.name}
      hint={
        isOpen()
          ? 'Choose a file to see it, save it or send it to a tool.'
          : 'Open an archive to see what is in it. It never leaves this device.'
      }
      outcome={({ file, shown }) => ({ ...shown, content: file })}
      detail={
        <Show when={props.browser.chosen()}>
          {(chosen) => <span class="truncate text-muted">{chosen().name}</span>}
        </Show>
      }
    >
      {(result) => (
        <>
          <Show when={props.browser.chosen()}>
            {(chosen) => (
              <p class="shrink-0 truncate border-b bg-raised/50 px-3 py-1 text-xs text-muted">
                {describe(chosen().entry)}
              </p>
            )}
          </Show>
          <OutcomeView outcome={result().shown} label="Entry" format={formatOf(result().file.name)} />
          <OpenWith file={result().file} />
        </>
      )}
    </ResultPane>
  );
}
