import MonitorDown from 'lucide-solid/icons/monitor-down';
import { createSignal, Show } from 'solid-js';
import { Button } from '~/ui/controls/Button';
import { Dialog } from '~/ui/layout/Dialog';

declare global {
  interface WindowEventMap {
    beforeinstallprompt: Event & { prompt(): Promise<unknown> };
  }
}

const [offer, setOffer] = createSignal<WindowEventMap['beforeinstallprompt']>();
const [isInstalled, setInstalled] = createSignal(matchMedia('(display-mode: standalone)').matches);

addEventListener('beforeinstallprompt', (event) => {
  event.preventDefault();
  setOffer(event);
});
addEventListener('appinstalled', () => setInstalled(true));

/** An iPad calls itself a Mac, but has a touch screen. */
const isIos =
  /iPhone|iPad/.test(navigator.userAgent) || (/Mac/.test(navigator.userAgent) && navigator.maxTouchPoints > 1);

const DIRECTIONS = isIos
  ? 'In Safari, tap the Share button, then “Add to Home Screen”, then “Add”.'
  : 'Open the browser’s menu and choose “Install”, “Add to Dock” or “Add to Home screen”. If it has none of these, a bookmark works offline too.';

/** Uses the browser's prompt where there is one, and gives directions where there is not. */
export function InstallButton() {
  const [isExplaining, setExplaining] = createSignal(false);

  function install() {
    const prompt = offer();
    setOffer(undefined);
    if (prompt) void prompt.prompt();
    else setExplaining(true);
  }

  return (
    <Show when={!isInstalled()}>
      <Button variant="ghost" size="small" class="h-6" icon={MonitorDown} onClick={install}>
        Install
      </Button>
      <Show when={isExplaining()}>
        <Dialog title="Install Toolroll" onClose={() => setExplaining(false)}>
          <p class="text-sm">{DIRECTIONS}</p>
        </Dialog>
      </Show>
    </Show>
  );
}
