import { createSignal, For } from 'solid-js';
import { flavor } from '~/engine/patterns/flavor';
import type { Flavor } from '~/engine/steps';
import { Button } from '~/ui/controls/Button';
import { CopyButton } from '~/ui/controls/CopyButton';
import { Select } from '~/ui/controls/fields';
import { verbatim } from '~/ui/controls/verbatim';
import type { Explanation } from '../explain';
import { tintOf } from './tints';

const MEANINGS: Record<string, string> = {
  g: 'Global: find every match',
  i: 'Ignore case',
  m: 'Multiline: ^ and $ match at each line',
  s: 'Dot matches line breaks',
  u: 'Unicode',
  v: 'Unicode sets',
  y: 'Sticky: each match starts where the last one ended',
  U: 'Ungreedy: repeats take as little as they can',
};
const FLAGS: Record<Flavor, string[]> = { javascript: [...'gimsuvy'], re2: [...'gimsU'] };

/** Two flags that cannot be on together. */
const RIVALS: Record<string, string> = { u: 'v', v: 'u' };

interface PatternBarProps {
  pattern: string;
  flags: string;
  flavor: Flavor;
  steps: readonly Explanation[];
  invalid: boolean;
  onChange: (changes: { pattern?: string; flags?: string; flavor?: Flavor }) => void;
  field: (element: HTMLInputElement) => void;
}

export function PatternBar(props: PatternBarProps) {
  const [scrollLeft, setScrollLeft] = createSignal(0);

  function toggle(flag: string) {
    const isOn = (each: string) =>
      each === flag ? !props.flags.includes(flag) : props.flags.includes(each) && each !== RIVALS[flag];
    props.onChange({ flags: FLAGS[props.flavor].filter(isOn).join('') });
  }

  /** A flag that the other flavor lacks would have no button to turn it off. */
  function choose(flavor: Flavor) {
    props.onChange({ flavor, flags: FLAGS[flavor].filter((flag) => props.flags.includes(flag)).join('') });
  }

  /** A whole literal such as /a+/gi, pasted over everything, brings its flags. */
  function paste(event: ClipboardEvent & { currentTarget: HTMLInputElement }) {
    const { selectionStart, selectionEnd, value } = event.currentTarget;
    const [, pattern, flags] =
      /^\/(.+)\/([gimsuvy]+)$/.exec(event.clipboardData?.getData('text/plain').trim() ?? '') ?? [];
    if (
      !pattern ||
      !flags ||
      new Set(flags).size < flags.length ||
      selectionStart !== 0 ||
      selectionEnd !== value.length
    )
      return;
    event.preventDefault();
    props.onChange({ pattern, flags });
  }

  /** Go has no literal, and takes its flags inside the pattern. */
  function literal() {
    const { pattern, flags } = props;
    if (props.flavor === 're2') return `(?${flags.replace(/[^imsU]/g, '')})`.replace('(?)', '') + pattern;
    return `/${pattern.replace(/\\.|\//g, (token) => (token === '/' ? '\\/' : token))}/${flags}`;
  }

  return (
    <div class="flex shrink-0 flex-wrap items-center gap-2">
      <div
        class="input flex h-10 grow basis-80 items-center gap-1.5 pr-1 font-mono focus-within:border-accent"
        classList={{ 'border-danger!': props.invalid }}
      >
        <span aria-hidden="true" class="text-faint">
          /
        </span>
        <div class="relative h-full min-w-0 grow overflow-hidden">
          <For each={props.steps.filter(({ group }) => group)}>
            {({ from, to, group = 0 }) => (
              <div aria-hidden="true" class="absolute inset-y-2 whitespace-pre" style={{ left: `${-scrollLeft()}px` }}>
                <span class="invisible">{props.pattern.slice(0, from)}</span>
                <span class={`inline-block h-full rounded-sm align-top ${tintOf(group)}`}>
                  <span class="invisible">{props.pattern.slice(from, to)}</span>
                </span>
              </div>
            )}
          </For>
          <input
            {...verbatim}
            ref={props.field}
            type="text"
            class="relative size-full outline-none"
            aria-label="Pattern"
            aria-invalid={props.invalid}
            placeholder={`${props.flavor === 're2' ? 'An RE2' : 'A JavaScript'} regular expression`}
            value={props.pattern}
            onInput={(event) => props.onChange({ pattern: event.currentTarget.value })}
            onScroll={(event) => setScrollLeft(event.currentTarget.scrollLeft)}
            onPaste={paste}
          />
        </div>
        <span aria-hidden="true" class="text-faint">
          /<span class="text-accent">{props.flags}</span>
        </span>
        <CopyButton content={props.pattern && literal()} subject="pattern" />
      </div>
      <div role="group" aria-label="Flags" class="flex gap-1">
        <For each={FLAGS[props.flavor]}>
          {(flag) => (
            <Button
              class="w-8 font-mono"
              aria-label={`${flag}: ${MEANINGS[flag]}`}
              title={MEANINGS[flag]}
              aria-pressed={props.flags.includes(flag)}
              onClick={() => toggle(flag)}
            >
              {flag}
            </Button>
          )}
        </For>
      </div>
      <Select label={flavor.label} choices={flavor.choices} value={props.flavor} onChange={choose} />
    </div>
  );
}
