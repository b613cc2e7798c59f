import X from 'lucide-solid/icons/x';
import { type JSX, onMount } from 'solid-js';
import { IconButton } from '../controls/Button';
import { Pane } from '../layout/Pane';

interface DetailPaneProps {
  title: string;
  detail?: JSX.Element;
  actions?: JSX.Element;
  class?: string;
  onClose: () => void;
  children: JSX.Element;
}

/** The row that is chosen in a list. It scrolls into view, as a phone opens it below the fold, and gives the focus back. */
export function DetailPane(props: DetailPaneProps) {
  const opener = document.activeElement;
  let closeButton: HTMLButtonElement | undefined;
  onMount(() => requestAnimationFrame(() => closeButton?.closest('section')?.scrollIntoView({ block: 'nearest' })));

  function close() {
    props.onClose();
    if (opener instanceof HTMLElement) opener.focus();
  }

  return (
    <Pane
      title={props.title}
      class={props.class}
      detail={props.detail}
      actions={
        <>
          {props.actions}
          <IconButton
            ref={(element) => (closeButton = element)}
            icon={X}
            label={`Close the ${props.title.toLowerCase()}`}
            onClick={close}
          />
        </>
      }
    >
      {props.children}
    </Pane>
  );
}
