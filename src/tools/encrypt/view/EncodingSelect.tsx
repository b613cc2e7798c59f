import { Show } from 'solid-js';
import { Select } from '~/ui/controls/fields';
import type { OperationChoice } from '~/ui/page/create-operation-page';

/** Chooses how bytes are spelled, beside the field or pane that holds them. It draws nothing where the operation has no such choice. */
export function EncodingSelect(props: { page: OperationChoice; name: string }) {
  const option = () => {
    const declared = props.page.operation().options[props.name];
    return declared?.type === 'choice' ? declared : undefined;
  };
  return (
    <Show when={option()}>
      {(declared) => (
        <Select
          label={props.name === 'encoding' ? `${declared().label} as` : declared().label}
          choices={declared().choices}
          value={String(props.page.config()[props.name] ?? declared().default)}
          onChange={(chosen) => props.page.setOption(props.name, chosen)}
        />
      )}
    </Show>
  );
}
