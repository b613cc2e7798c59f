import { For, Index } from 'solid-js';
import { upperHexPair } from '~/formats/hex/hex';
import { moveFocusInGrid } from '~/ui/controls/grid-focus';
import { bytesOf } from './register';

const PLACES = [7, 6, 5, 4, 3, 2, 1, 0];

/** A row of bits for each byte, most significant first, with the byte in hex beside it. */
export function BitGrid(props: { value: bigint; width: number; onToggle: (bit: number) => void }) {
  return (
    <div role="group" aria-label="Bits" class="space-y-1.5 p-3" onKeyDown={(event) => moveFocusInGrid(event, 8)}>
      <Index each={bytesOf(props.value, props.width)}>
        {(byte, row) => (
          <div class="flex items-center gap-1">
            <For each={PLACES}>
              {(place) => {
                const bit = () => props.width - 8 * (row + 1) + place;
                const digit = () => (byte() >> place) & 1;
                return (
                  <button
                    type="button"
                    class="flex min-w-0 flex-1 cursor-pointer flex-col items-center rounded-md bg-raised font-mono text-muted outline-offset-1 select-none hover:bg-hover aria-pressed:bg-primary aria-pressed:text-white"
                    classList={{ 'mr-2': place === 4, 'py-2': props.width < 64 }}
                    tabIndex={row === 0 && place === 7 ? 0 : -1}
                    aria-label={`Bit ${bit()}`}
                    aria-pressed={digit() === 1}
                    onClick={() => props.onToggle(bit())}
                  >
                    <span class="text-base font-semibold">{digit()}</span>
                    <span class="text-[11px] leading-4">{bit()}</span>
                  </button>
                );
              }}
            </For>
            <span class="w-12 text-right font-mono text-base text-accent">
              <span class="text-faint">0x</span>
              {upperHexPair(byte())}
            </span>
          </div>
        )}
      </Index>
    </div>
  );
}
