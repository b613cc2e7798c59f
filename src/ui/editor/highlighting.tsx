import Highlighter from 'lucide-solid/icons/highlighter';
import { type Accessor, createSignal, Show } from 'solid-js';
import type { Format } from '~/engine/formats';
import { isBoolean, setting } from '~/storage/settings';
import { IconButton } from '../controls/Button';
import { usePage } from '../page/page-context';

const MOST_HIGHLIGHTED_BYTES = 1_000_000;
const PLAIN_FORMATS: readonly Format[] = ['text', 'bytes', 'csv', 'pem', 'graphql'];

/** The current tool's choice. It starts off on touch devices. */
function highlightingSetting() {
  return setting(`highlighting:${usePage().tool.id}`, !matchMedia('(pointer: coarse)').matches, isBoolean);
}

export const hasGrammar = (format: Format | undefined) => format !== undefined && !PLAIN_FORMATS.includes(format);

export function HighlightingButton() {
  const [isOn, setOn] = highlightingSetting();
  return (
    <IconButton icon={Highlighter} label="Syntax highlighting" aria-pressed={isOn()} onClick={() => setOn(!isOn())} />
  );
}

/** The format to highlight a value with, if any, and the note to show when its size holds that back. */
export function createHighlighting(format: Accessor<Format | undefined>, size: Accessor<number>) {
  const [isOn] = highlightingSetting();
  const [isForced, setForced] = createSignal(false);
  const isWanted = () => isOn() && hasGrammar(format());
  const isHeldBack = () => isWanted() && size() > MOST_HIGHLIGHTED_BYTES && !isForced();

  return {
    format: () => (isWanted() && !isHeldBack() ? format() : undefined),
    Note: () => (
      <Show when={isHeldBack()}>
        <p class="shrink-0 border-t px-3 py-1 text-xs text-muted">
          Highlighting is off above 1 MB.{' '}
          <button type="button" class="link" onClick={() => setForced(true)}>
            Highlight anyway
          </button>
        </p>
      </Show>
    ),
  };
}
