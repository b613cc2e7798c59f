import CircleCheck from 'lucide-solid/icons/circle-check';
import CircleDashed from 'lucide-solid/icons/circle-dashed';
import CircleX from 'lucide-solid/icons/circle-x';
import type { JSX } from 'solid-js';
import { Dynamic } from 'solid-js/web';

const TONES = {
  pass: { icon: CircleCheck, box: 'border-success/25 bg-success/8', mark: 'text-success' },
  fail: { icon: CircleX, box: 'border-danger/25 bg-danger/8', mark: 'text-danger' },
  open: { icon: CircleDashed, box: 'bg-raised/50', mark: 'text-ink' },
};

/** The answer of a check. A failed check is a result, not an error, so this is no alert. */
export function Verdict(props: { tone: keyof typeof TONES; title: string; class?: string; children?: JSX.Element }) {
  return (
    <div class={`flex min-w-0 gap-2.5 rounded-md border px-3 py-2 ${TONES[props.tone].box} ${props.class ?? ''}`}>
      <Dynamic component={TONES[props.tone].icon} class={`mt-0.5 ${TONES[props.tone].mark}`} />
      <div class="min-w-0 wrap-anywhere">
        <p class={`font-semibold ${TONES[props.tone].mark}`}>{props.title}</p>
        <div class="text-xs text-muted">{props.children}</div>
      </div>
    </div>
  );
}
