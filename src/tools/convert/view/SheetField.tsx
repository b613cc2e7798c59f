import { createMemo } from 'solid-js';
import { Labelled, Select } from '~/ui/controls/fields';
import { createJob } from '~/ui/jobs/create-job';
import { tasks } from './TableView';

/** A workbook's sheets to pick from. `read` names the one that was read. */
export function SheetField(props: {
  input: string | Blob;
  value: string;
  read: string | undefined;
  onChange: (sheet: string) => void;
}) {
  const sheets = createJob(() => (typeof props.input === 'string' ? undefined : props.input), tasks.sheetsOf);
  const choices = createMemo(() => {
    const listed = (sheets.result() ?? []).map(({ name, isHidden }) => ({
      value: name,
      label: isHidden ? `${name} (hidden)` : name,
    }));
    const known = [{ value: '', label: !props.value && props.read ? `First: ${props.read}` : 'First' }, ...listed];
    return known.some(({ value }) => value === props.value)
      ? known
      : [...known, { value: props.value, label: props.value }];
  });
  return (
    <Labelled label="Sheet">
      <Select class="w-48" label="Sheet" choices={choices()} value={props.value} onChange={props.onChange} />
    </Labelled>
  );
}
