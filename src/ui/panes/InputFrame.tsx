import X from 'lucide-solid/icons/x';
import { type JSX, Show } from 'solid-js';
import { Button, IconButton } from '../controls/Button';
import { toastWithUndo } from '../feedback/toast';
import { Pane } from '../layout/Pane';

interface InputFrameProps {
  title: string;
  /** A further input beside the page's main one. */
  secondary?: boolean;
  detail?: JSX.Element;
  /** Before "Load sample". */
  leading?: JSX.Element;
  onSample?: () => void;
  /** Between "Load sample" and "Clear". */
  actions?: JSX.Element;
  isEmpty?: boolean;
  onClear?: () => void;
  class?: string;
  children: JSX.Element;
}

/** What every kind of input pane has around its body. */
export function InputFrame(props: InputFrameProps) {
  return (
    <Pane
      title={props.title}
      role={props.secondary ? undefined : 'input'}
      class={props.class}
      detail={props.detail}
      actions={
        <>
          {props.leading}
          <Show when={props.onSample}>
            <Button variant="ghost" size="small" data-toast-apart onClick={() => props.onSample?.()}>
              Load sample
            </Button>
          </Show>
          {props.actions}
          <Show when={props.onClear}>
            <IconButton icon={X} label="Clear" disabled={props.isEmpty} onClick={() => props.onClear?.()} />
          </Show>
        </>
      }
    >
      {props.children}
    </Pane>
  );
}

/** Changes an input so that what the user typed comes back with Undo. */
export function replaceInput<Value>(
  input: { value: Value; onChange: (value: Value) => void },
  message: string,
  change: () => void,
): void {
  const { value: before, onChange } = input;
  change();
  if (before !== '' && before !== input.value) toastWithUndo(message, () => onChange(before));
}
