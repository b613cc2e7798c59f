import { Show } from 'solid-js';
import { stemOf } from '~/ui/files/download';
import { Pane } from '~/ui/layout/Pane';
import { createOperationPage } from '~/ui/page/create-operation-page';
import { sizeOf } from '~/ui/page/input';
import { StandardPage } from '~/ui/page/StandardPage';
import { OutputPane } from '~/ui/panes/OutputPane';
import { Picture } from '~/ui/value/Picture';
import { operations } from '../operations';

const LABELS = { 'data-uri-encode': 'Encode', 'data-uri-decode': 'Decode' };

export default function DataUriView() {
  const page = createOperationPage(operations);

  /** The input pane shows other pictures by itself, but an SVG as its text. */
  const svg = () => {
    const input = page.input();
    const isSvg = page.job.notes().Type === 'image/svg+xml';
    return isSvg && typeof input === 'string' && input.includes('<svg') ? input : undefined;
  };

  return (
    <StandardPage
      page={page}
      labels={LABELS}
      output={
        <div class="flex min-h-0 flex-col gap-3">
          <OutputPane
            class="grow basis-0"
            job={page.job}
            fileStem={stemOf(page.input(), 'data')}
            sizeBefore={sizeOf(page.input())}
            hint="Drop an image, a font or any other file, or choose Decode and paste a data URI."
          />
          <Show when={svg()}>
            {(source) => (
              <Pane title="Preview" class="grow basis-0 max-md:hidden">
                <Picture source={source()} label="Preview" />
              </Pane>
            )}
          </Show>
        </div>
      }
    />
  );
}
