import { Show } from 'solid-js';
import { createJob } from '~/ui/jobs/create-job';
import { Split } from '~/ui/layout/Split';
import type { OperationChoice } from '~/ui/page/create-operation-page';
import { FilePane, toFile } from '~/ui/panes/FilePane';
import { OutputPane } from '~/ui/panes/OutputPane';
import { OutcomeView } from '~/ui/value/OutcomeView';
import { engine } from '~/workers/tasks';
import { qrEncode } from '../operations';

export function Reader(props: { page: OperationChoice }) {
  const job = createJob(props.page.request, engine.runSteps);
  const file = () => (props.page.input() === '' ? undefined : toFile(props.page.input(), 'picture'));
  const preview = createJob(file, engine.previewFile);

  async function loadSample() {
    const steps = [{ id: qrEncode.id, config: { format: 'png', shape: 'rounded', size: 400, verify: false } }];
    const { content } = await engine.runSteps({ steps, input: 'https://example.com/menu?table=12' });
    props.page.setInput(new File([content], 'menu.png'));
  }

  return (
    <Split
      first={
        <FilePane
          title="Picture"
          prompt="Drop a picture of a code"
          hint="A screenshot or a photo, with one or more QR codes or barcodes."
          accept="image/*"
          isEmpty={!file()}
          detail={<span class="truncate">{file()?.name}</span>}
          onFiles={([first]) => props.page.setInput(first ?? '')}
          onSample={loadSample}
          onClear={() => props.page.setInput('')}
        >
          <Show when={preview.result()}>{(outcome) => <OutcomeView outcome={outcome()} label="The picture" />}</Show>
        </FilePane>
      }
      second={
        <OutputPane
          title="Content"
          job={job}
          hint="What the code holds appears here as text. Links are never opened."
        />
      }
    />
  );
}
