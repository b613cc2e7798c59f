import Sparkles from 'lucide-solid/icons/sparkles';
import { createEffect, createMemo, createSignal, onCleanup, Show } from 'solid-js';
import { bestReading } from '~/engine/recognition/recognise';
import type { Step } from '~/engine/steps';
import { findOperation } from '~/tools/operation-registry';
import { Button } from '~/ui/controls/Button';
import type { Input } from '~/ui/page/input';
import { createRecognition } from '~/ui/send/create-recognition';
import { describeSteps } from '~/ui/send/offers';

/** Recognition asks every detector, which is too much to do on each keystroke. */
const PAUSE_MS = 300;

interface SuggestionProps {
  /** What the next step would be given. */
  value: Input | undefined;
  last: Step | undefined;
  onAdd: (steps: Step[]) => void;
}

/** The steps that would unwrap or read the value at the end of the pipeline. */
export function Suggestion(props: SuggestionProps) {
  const [settled, setSettled] = createSignal<Input>();
  const value = createMemo(() => props.value);
  createEffect(() => {
    const next = value();
    setSettled(undefined);
    const timer = setTimeout(() => setSettled(next || undefined), PAUSE_MS);
    onCleanup(() => clearTimeout(timer));
  });
  const recognition = createRecognition(settled);

  const reading = () => {
    const recognised = recognition.result();
    const best = recognised && bestReading(recognised);
    const next = best?.steps[0];
    const last = props.last && findOperation(props.last.id);
    // Nobody wants to do the last step again, or to take it back. A second layer of the same kind is another matter.
    const isPointless = last && (next?.id === last.inverse || (best?.layers.length === 1 && next?.id === last.id));
    return next && !isPointless ? best : undefined;
  };

  return (
    <Show when={reading()}>
      {(found) => (
        <Button
          variant="ghost"
          icon={Sparkles}
          class="mt-2 w-full text-accent"
          onClick={() => props.onAdd(found().steps)}
        >
          <span class="truncate">
            Looks like {found().layers[0]?.label}: add {describeSteps(found().steps)}
          </span>
        </Button>
      )}
    </Show>
  );
}
