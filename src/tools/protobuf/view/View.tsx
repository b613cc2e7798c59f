import { createMemo } from 'solid-js';
import { Labelled, TextField } from '~/ui/controls/fields';
import { OptionForm } from '~/ui/controls/OptionForm';
import { stemOf } from '~/ui/files/download';
import { Controls } from '~/ui/layout/Controls';
import { createOperationPage } from '~/ui/page/create-operation-page';
import { DocumentsPane } from '~/ui/panes/DocumentsPane';
import { InputPane } from '~/ui/panes/InputPane';
import { OutputPane } from '~/ui/panes/OutputPane';
import { operations } from '../operations';
import { options } from '../options';
import { createOutline } from './create-outline';
import { Fields } from './Fields';

export default function ProtobufView() {
  const page = createOperationPage(operations);
  // Only what changes the fields is followed, so that open branches outlast a change of output.
  const schema = createMemo(() => page.config().schema);
  const message = createMemo(() => page.config().message);
  const encoding = createMemo(() => page.config().encoding);
  const framing = createMemo(() => page.config().framing);
  const outline = createOutline(() =>
    page.input() === ''
      ? undefined
      : {
          input: page.input(),
          config: { schema: schema(), message: message(), encoding: encoding(), framing: framing() },
        },
  );
  const names = createMemo<string[]>((last) => outline.opening.result()?.names ?? last, []);
  const schemaFailure = () => {
    const failure = page.job.failure();
    return failure?.option === 'schema' ? { ...failure, option: undefined } : undefined;
  };

  return (
    <>
      <Controls>
        <Labelled label="Message" help={options.message.help}>
          <TextField
            class="w-52"
            label="Message"
            placeholder={options.message.placeholder}
            value={String(message() ?? '')}
            onChange={(name) => page.setOption('message', name)}
            suggestions={names()}
            invalid={page.job.failure()?.option === 'message'}
          />
        </Labelled>
        <OptionForm options={options} omit={['schema', 'message']} config={page.config()} onChange={page.setOption} />
      </Controls>
      <div class="grid shrink-0 grid-cols-1 gap-3 md:h-48 md:grid-cols-2 md:grid-rows-1">
        <InputPane
          class="max-md:h-36"
          value={page.input()}
          onChange={page.setInput}
          onSample={page.loadSample}
          failure={page.job.failure()}
          placeholder="Drop a message or a gRPC body, or paste it as hex or Base64"
        />
        <DocumentsPane
          class="max-md:h-36"
          title="Schema"
          placeholder="Optional: drop a .proto file and its imports, or paste one"
          value={String(schema() ?? '')}
          onChange={(text) => page.setOption('schema', text)}
          failure={schemaFailure()}
        />
      </div>
      <div class="grid shrink-0 grid-cols-1 gap-3 md:min-h-72 md:grow md:basis-0 md:grid-cols-5 md:grid-rows-1">
        <Fields outline={outline} class="max-md:min-h-80 md:col-span-3" />
        <OutputPane
          class="max-md:min-h-80 md:col-span-2"
          job={page.job}
          onFix={page.applyFix}
          fileStem={stemOf(page.input(), 'message')}
          hint="Give a Protocol Buffers message. With its .proto, fields have names and types. Without one, they go by number."
        />
      </div>
    </>
  );
}
