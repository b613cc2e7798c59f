import { For } from 'solid-js';
import type { Phase } from '../requests';

export const PHASE_LOOKS: Record<Phase, { label: string; class: string }> = {
  blocked: { label: 'Queued', class: 'bg-line-strong' },
  dns: { label: 'DNS', class: 'bg-teal' },
  connect: { label: 'Connect', class: 'bg-orange' },
  ssl: { label: 'TLS', class: 'bg-purple' },
  send: { label: 'Send', class: 'bg-pink' },
  wait: { label: 'Wait', class: 'bg-green' },
  receive: { label: 'Receive', class: 'bg-blue' },
};

/** Phases end to end on a track. `start` and `time` are shares of `duration`. */
export function PhaseBar(props: { phases: [Phase, number][]; start: number; time: number; duration: number }) {
  const share = (time: number) => `${Math.min(100, (100 * time) / (props.duration || 1))}%`;
  return (
    <span class="relative block h-2 min-w-0 grow">
      <span
        class="absolute flex h-full min-w-0.5 overflow-hidden rounded-xs bg-faint"
        style={{ left: share(props.start), width: share(props.time) }}
      >
        <For each={props.phases}>
          {([phase, time]) => <span class={PHASE_LOOKS[phase].class} style={{ flex: `${time * 1000} 0 0` }} />}
        </For>
      </span>
    </span>
  );
}
