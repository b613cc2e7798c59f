import { Show } from 'solid-js';
import { Button } from '~/ui/controls/Button';
import { createOperationPage } from '~/ui/page/create-operation-page';
import { StandardPage } from '~/ui/page/StandardPage';
import { operations } from '../operations';

const LABELS = {
  'base64-encode': 'Encode',
  'base64-decode': 'Decode',
  gzip: 'Gzip',
  gunzip: 'Gunzip',
  deflate: 'Deflate',
  inflate: 'Inflate',
};

export default function Base64View() {
  const page = createOperationPage(operations);
  const hasDecodedGzip = () =>
    page.operation().id === 'base64-decode' && !page.config().gunzip && page.job.result()?.extension === 'gz';

  return (
    <StandardPage
      page={page}
      labels={LABELS}
      compareSizes
      controls={
        <Show when={hasDecodedGzip()}>
          <Button variant="primary" onClick={() => page.setOption('gunzip', true)}>
            This is gzip: decompress it
          </Button>
        </Show>
      }
    />
  );
}
