import { createMemo, untrack } from 'solid-js';
import type { Outcome } from '~/engine/outcome';
import type { Step } from '~/engine/steps';
import { Modal } from '../layout/Dialog';
import { searchModalClass } from '../lists/SearchList';
import type { Input } from '../page/input';
import { usePage } from '../page/page-context';
import { createRecognition } from './create-recognition';
import { Destinations } from './Destinations';
import { describeSteps, likelyOffers, type Offer, pipelineOffer, toolOffers } from './offers';

interface SendToProps {
  outcome: Outcome;
  /** The name that the value takes if it is a file. */
  fileName: string;
  /** What made the value, where the page knows. */
  recipe?: { steps: Step[]; input: Input };
  onClose: () => void;
}

export default function SendToDialog(props: SendToProps) {
  const { tool, state } = usePage();
  const { outcome, fileName, recipe } = untrack(() => ({ ...props }));
  const { content, mediaType, isText } = outcome;
  const value = typeof content === 'string' ? content : new File([content], fileName, { type: mediaType });
  const recognition = createRecognition(() => value);

  function continuation(): Offer[] {
    if (tool.id === 'pipeline') return [];
    const detail = recipe ? `${describeSteps(recipe.steps)} → …` : 'Start from this value';
    return pipelineOffer('Continue as a pipeline', detail, recipe?.steps ?? [], { input: recipe?.input ?? value });
  }

  const groups = createMemo(() => {
    const recognised = recognition.result();
    const likely = recognised ? likelyOffers(recognised, value) : [];
    const others = toolOffers(value, isText).filter((offer) => !likely.some((each) => each.tool === offer.tool));
    return [
      ['Likely', likely],
      ['Pipeline', continuation()],
      ['Tools', others],
    ] as const;
  });

  return (
    <Modal label="Send to" onClose={props.onClose} class={searchModalClass}>
      <Destinations
        placeholder="Send to a tool"
        recognition={recognition}
        groups={groups()}
        sensitive={tool.sensitive === true || state()?.isSensitive() === true || state()?.scratch() !== undefined}
        onClose={props.onClose}
      />
    </Modal>
  );
}
