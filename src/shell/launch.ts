import { toast } from '~/ui/feedback/toast';
import { openPasteAnything } from './paste-anything';
import { type PageMessage, RECEIVED_HASH } from './service-worker/messages';

declare global {
  interface Window {
    launchQueue?: { setConsumer(consume: (launch: { files: FileSystemFileHandle[] }) => void): void };
  }
}

function collectShared(): void {
  history.replaceState(history.state, '', '#/');
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = ({ data }: MessageEvent<string | File[] | undefined>) => {
    if (data?.length) openPasteAnything(data);
    else toast('Nothing arrived. Share it again.', { failed: true });
  };
  navigator.serviceWorker?.controller?.postMessage('take-shared' satisfies PageMessage, [port2]);
}

/** Leads what the system shares with the installed app, or opens with it, into paste-anything. */
export function receiveFromSystem(): void {
  if (location.hash === RECEIVED_HASH) collectShared();
  window.launchQueue?.setConsumer(({ files }) => {
    Promise.all(files.map((handle) => handle.getFile())).then(openPasteAnything, () =>
      toast('The file could not be opened. Drop it on this window instead.', { failed: true }),
    );
  });
}
