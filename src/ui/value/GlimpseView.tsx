import { Show } from 'solid-js';
import type { Glimpse } from '~/engine/glimpse';
import { Code } from '../editor/Code';
import { Picture } from './Picture';

/** The start of a value: a picture, a few lines of text, or a few rows of hex. */
export function GlimpseView(props: { glimpse: Glimpse; label: string; lines: number }) {
  return (
    <Show
      when={props.glimpse.picture}
      fallback={
        <Show when={props.glimpse.excerpt} fallback={<p class="px-3 py-1.5 text-faint italic">Empty</p>}>
          <div
            class="mx-3 my-1.5 overflow-hidden"
            style={{ display: '-webkit-box', '-webkit-box-orient': 'vertical', '-webkit-line-clamp': props.lines }}
          >
            <Code
              text={props.lines > 1 ? props.glimpse.excerpt : props.glimpse.excerpt.replace(/\s*\n\s*/g, ' ↵ ')}
              format={props.glimpse.format}
              class={props.glimpse.isText ? undefined : 'text-teal'}
            />
          </div>
        </Show>
      }
    >
      {(picture) => <Picture source={picture()} label={props.label} class="mb-1 h-32" />}
    </Show>
  );
}
