import { Index } from 'solid-js';

/** Each grade starts at this many bits. */
const GRADES = [
  { bits: 0, label: 'Very weak', colour: 'text-danger' },
  { bits: 40, label: 'Weak', colour: 'text-danger' },
  { bits: 60, label: 'Fair', colour: 'text-warning' },
  { bits: 80, label: 'Strong', colour: 'text-success' },
  { bits: 112, label: 'Very strong', colour: 'text-success' },
];

/** `entropy` is a generator's note: "95.2 bits". */
export function Strength(props: { entropy: string }) {
  const reached = () => GRADES.findLastIndex(({ bits }) => parseFloat(props.entropy) >= bits);
  const grade = () => GRADES[reached()];
  return (
    <div class={`flex shrink-0 flex-wrap items-center gap-x-3 gap-y-1 border-t px-3 py-2.5 ${grade()?.colour}`}>
      <div class="flex w-32 gap-1" aria-hidden="true">
        <Index each={GRADES}>
          {(_, index) => <span class={`h-1.5 grow rounded-full ${index <= reached() ? 'bg-current' : 'bg-hover'}`} />}
        </Index>
      </div>
      <span class="font-medium">{grade()?.label}</span>
      <span class="ml-auto text-muted tabular-nums">{props.entropy} of entropy</span>
    </div>
  );
}
