import X from 'lucide-solid/icons/x';
import { type JSX, onCleanup, onMount } from 'solid-js';
import { IconButton } from '../controls/Button';

interface ModalProps {
  label: string;
  onClose: () => void;
  class?: string;
  children: JSX.Element;
}

/** Open for as long as it is mounted. The browser traps the focus; Escape and a click outside call `onClose`. */
export function Modal(props: ModalProps) {
  let dialog: HTMLDialogElement | undefined;
  const opener = document.activeElement;
  onMount(() => dialog?.showModal());
  onCleanup(() => {
    dialog?.close();
    if (opener instanceof HTMLElement) opener.focus();
  });

  return (
    <dialog
      ref={(element) => (dialog = element)}
      aria-label={props.label}
      class={`overlay backdrop:bg-black/50 ${props.class ?? ''}`}
      onCancel={(event) => {
        // A file input inside also fires `cancel`, when its picker is dismissed.
        if (event.target === dialog) props.onClose();
      }}
      onMouseDown={(event) => event.target === dialog && props.onClose()}
    >
      {props.children}
    </dialog>
  );
}

export function Dialog(props: { title: string; onClose: () => void; wide?: boolean; children: JSX.Element }) {
  return (
    <Modal
      label={props.title}
      onClose={props.onClose}
      class={`m-auto w-[calc(100%-1.5rem)] ${props.wide ? 'max-w-3xl' : 'max-w-lg'}`}
    >
      <div class="relative flex flex-col gap-3 p-5">
        <h2 class="pr-8 text-base font-semibold">{props.title}</h2>
        {props.children}
        <IconButton class="absolute top-4 right-4" icon={X} label="Close" onClick={() => props.onClose()} />
      </div>
    </Modal>
  );
}
