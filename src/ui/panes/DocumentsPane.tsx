import { type Failure, messageOf } from '~/engine/errors';
import type { Format } from '~/engine/formats';
import { quote } from '~/engine/wording';
import { toast } from '../feedback/toast';
import { InputPane } from './InputPane';
import { engine } from '~/workers/tasks';

interface DocumentsPaneProps {
  title: string;
  placeholder: string;
  format?: Format;
  class?: string;
  value: string;
  onChange: (text: string) => void;
  failure: Failure | undefined;
}

async function readFile(file: Blob): Promise<string> {
  const { content } = await engine.previewFile(file);
  if (typeof content === 'string') return content;
  throw new Error(`${file instanceof File ? quote(file.name) : 'That'} is too large for this pane, or is not text.`);
}

const headerOf = (file: File) => `==> ${file.name} <==`;

/** The documents of an option that `takesMany`, as one text in which a line names each file. */
export function DocumentsPane(props: DocumentsPaneProps) {
  /** A file takes the place of an earlier one of its name. */
  async function add(files: File[]) {
    const added = await Promise.all(files.map(async (file) => `${headerOf(file)}\n${await readFile(file)}`));
    const headers = files.map(headerOf);
    const kept = props.value.split(/^(?===> )/m).filter((part) => !headers.some((header) => part.startsWith(header)));
    props.onChange([...kept, ...added].flatMap((part) => part.trimEnd() || []).join('\n\n'));
  }

  const report = (error: unknown) => toast(messageOf(error), { failed: true });

  return (
    <InputPane
      secondary
      title={props.title}
      format={props.format}
      class={props.class}
      placeholder={props.placeholder}
      value={props.value}
      onChange={(value) =>
        typeof value === 'string' ? props.onChange(value) : void readFile(value).then(props.onChange, report)
      }
      onFiles={(files) => void add(files).catch(report)}
      failure={props.failure}
    />
  );
}
