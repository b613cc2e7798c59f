import Lock from 'lucide-solid/icons/lock';
import LockOpen from 'lucide-solid/icons/lock-open';
import Pipette from 'lucide-solid/icons/pipette';
import { Index } from 'solid-js';
import { inkOn } from '~/formats/color/contrast';
import { readColor } from '~/formats/color/parse';
import { nameOf } from '~/formats/color/write';
import { copy } from '~/ui/files/clipboard';
import type { Locks } from '../harmonies';
import { simulateVisions } from './vision';

const ACTION = 'relative grid size-8 cursor-pointer place-items-center rounded-md outline-current hover:bg-current/15';

function captionOf(hex: string): string {
  const { name, isExact } = nameOf(readColor(hex));
  return isExact ? name : `≈ ${name}`;
}

export function Strip(props: { colors: string[]; class: string }) {
  return (
    <span class={`flex overflow-hidden rounded-sm ${props.class}`}>
      <Index each={props.colors}>{(hex) => <span class="grow" style={{ background: hex() }} />}</Index>
    </span>
  );
}

export function Swatches(props: {
  colors: string[];
  locks: Locks;
  onLock: (place: number, hex: string | null) => void;
}) {
  return (
    <ul aria-label="Colours" class="flex shrink-0 grow flex-col md:min-h-44 md:flex-row">
      <Index each={props.colors}>
        {(hex, place) => (
          <li
            class="flex min-w-0 flex-1 items-center gap-1 px-2 py-3 md:flex-col-reverse md:px-0"
            style={{ background: hex(), color: inkOn(hex()) }}
          >
            <span class="max-w-full truncate px-1 text-xs max-md:order-1 max-md:mr-auto">{captionOf(hex())}</span>
            <button
              type="button"
              class="min-h-7 cursor-pointer rounded-md px-1 font-mono font-semibold outline-current hover:bg-current/15"
              classList={{ 'text-base': props.colors.length < 8, 'text-xs': props.colors.length >= 8 }}
              aria-label={`Copy ${hex()}`}
              onClick={() => void copy(hex(), `Copied ${hex()}`)}
            >
              {hex()}
            </button>
            <span class="flex flex-wrap justify-center max-md:order-2">
              <button
                type="button"
                class={`${ACTION} aria-pressed:bg-current/20`}
                aria-label={`Lock colour ${place + 1}`}
                aria-pressed={Boolean(props.locks[place])}
                title="Keep this colour when the others change"
                onClick={() => props.onLock(place, props.locks[place] ? null : hex())}
              >
                {props.locks[place] ? <Lock /> : <LockOpen />}
              </button>
              <span class={`${ACTION} has-focus-visible:outline-2`}>
                <Pipette />
                <input
                  type="color"
                  class="absolute inset-0 size-full cursor-pointer opacity-0"
                  aria-label={`Change colour ${place + 1}`}
                  title="Change and lock this colour"
                  value={hex()}
                  onInput={(event) => props.onLock(place, event.currentTarget.value)}
                />
              </span>
            </span>
          </li>
        )}
      </Index>
    </ul>
  );
}

export function VisionPreview(props: { colors: string[] }) {
  return (
    <ul aria-label="With colour blindness" class="grid shrink-0 grid-cols-2 gap-3 border-b p-3 lg:grid-cols-4">
      <Index each={simulateVisions(props.colors)}>
        {(vision) => (
          <li class="min-w-0 space-y-1 text-xs">
            <p class="eyebrow">{vision().label}</p>
            <Strip colors={vision().colors} class="h-9" />
            <p
              class={`truncate ${vision().confused.length > 0 ? 'text-warning' : 'text-faint'}`}
              title={vision().confused.join(', ')}
            >
              {vision().confused.length > 0 ? `Alike: ${vision().confused.join(', ')}` : 'No colours merge'}
            </p>
          </li>
        )}
      </Index>
    </ul>
  );
}
