import { For } from 'solid-js';
import { Dialog } from '~/ui/layout/Dialog';
import { paletteShortcut } from './Palette';
import { setShortcutsOpen } from './shortcuts';

const command = paletteShortcut.startsWith('⌘') ? '⌘' : 'Ctrl';

const GROUPS: Record<string, [action: string, ...keys: string[]][]> = {
  Anywhere: [
    ['Search tools, or paste anything', `${command} K`, `${command} Shift Space`],
    ['Show this sheet', '?'],
    ['Close a dialog', 'Esc'],
  ],
  'On a tool': [
    ['Open a file', `${command} O`],
    ['Download the output', `${command} S`],
    ['Copy the output', `${command} Shift Enter`],
    ['Undo, while a toast offers it', `${command} Z`],
    ['Resize the panes, on the divider', '← →'],
  ],
  'In an editor': [
    ['Find and replace', `${command} F`],
    ['Undo', `${command} Z`],
    ['Go to a line', `${command} Alt G`],
    ['Leave the editor', 'Tab'],
  ],
};

export default function ShortcutSheet() {
  return (
    <Dialog title="Keyboard shortcuts" onClose={() => setShortcutsOpen(false)}>
      <For each={Object.entries(GROUPS)}>
        {([title, shortcuts]) => (
          <section>
            <h3 class="eyebrow mb-1">{title}</h3>
            <dl class="divide-y">
              <For each={shortcuts}>
                {([action, ...keys]) => (
                  <div class="flex items-center justify-between gap-4 py-1.5">
                    <dt>{action}</dt>
                    <dd class="flex flex-wrap justify-end gap-1.5">
                      <For each={keys}>{(key) => <kbd class="kbd whitespace-nowrap">{key}</kbd>}</For>
                    </dd>
                  </div>
                )}
              </For>
            </dl>
          </section>
        )}
      </For>
    </Dialog>
  );
}
