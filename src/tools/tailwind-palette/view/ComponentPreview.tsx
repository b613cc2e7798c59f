import Check from 'lucide-solid/icons/check';
import { For } from 'solid-js';
import type { Shade } from '../scale';

const BARS = [35, 52, 44, 68, 58, 82, 100];

/** The stop that plays each part, on a light page and on a dark one. */
const THEMES = [
  { page: 50, card: undefined, line: 200, ink: 950, quiet: 700, fill: 600, onFill: 50, soft: 100 },
  { page: 950, card: 900, line: 800, ink: 50, quiet: 300, fill: 400, onFill: 950, soft: 800 },
];

const shade = (stop: number | undefined) => (stop ? `var(--shade-${stop})` : '#fff');

/** A small interface in the scale's colours. It is a picture: nothing in it can be used. */
export function ComponentPreview(props: { scale: Shade[] }) {
  return (
    <div
      role="img"
      aria-label="Cards, buttons and a chart in these shades, on a light page and on a dark one"
      data-user-colors
      class="grid grow @md:grid-cols-2"
      style={Object.fromEntries(props.scale.map(({ stop, hex }) => [`--shade-${stop}`, hex]))}
    >
      <For each={THEMES}>
        {(theme) => {
          const card = { background: shade(theme.card), 'border-color': shade(theme.line) };
          const filled = { background: shade(theme.fill), color: shade(theme.onFill) };
          const soft = { background: shade(theme.soft), color: shade(theme.quiet) };
          return (
            <div
              class="flex min-w-0 flex-col gap-3 p-4"
              style={{ background: shade(theme.page), color: shade(theme.ink) }}
            >
              <div class="flex grow flex-col rounded-xl border p-3" style={card}>
                <div class="flex items-center justify-between" style={{ color: shade(theme.quiet) }}>
                  Orders this week
                  <span class="badge" style={soft}>
                    +18%
                  </span>
                </div>
                <p class="text-2xl font-semibold">2,840</p>
                <div class="mt-2 flex min-h-14 grow gap-1.5">
                  <For each={BARS}>
                    {(percent, day) => (
                      <span class="flex grow flex-col justify-end">
                        <span
                          class="rounded-sm"
                          style={{
                            flex: `0 0 ${percent}%`,
                            background: shade(theme.card ? 700 - day() * 100 || 50 : 200 + day() * 100),
                          }}
                        />
                      </span>
                    )}
                  </For>
                </div>
              </div>
              <div class="flex items-center gap-2 rounded-xl border p-3" style={card}>
                <span class="grid size-5 place-items-center rounded-md" style={filled}>
                  <Check class="size-3.5" />
                </span>
                <span class="grow truncate">Weekly report</span>
                <span class="flex w-9 justify-end rounded-full p-0.5" style={filled}>
                  <span class="size-4 rounded-full bg-current" />
                </span>
              </div>
              <div class="flex gap-2 text-center font-medium">
                <span class="grow rounded-lg py-2" style={filled}>
                  Publish
                </span>
                <span class="grow rounded-lg py-2" style={soft}>
                  Save draft
                </span>
              </div>
            </div>
          );
        }}
      </For>
    </div>
  );
}
