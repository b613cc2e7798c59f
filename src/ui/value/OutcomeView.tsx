import { createMemo, Match, Switch } from 'solid-js';
import type { Position } from '~/engine/errors';
import type { Format } from '~/engine/formats';
import type { Outcome } from '~/engine/outcome';
import { Editor } from '../editor/Editor';
import { createHighlighting } from '../editor/highlighting';
import { HexView } from './HexView';
import { Picture } from './Picture';
import { WindowedText } from './WindowedText';

export type ViewMode = 'picture' | 'text' | 'hex';

/** The ways in which a value can be shown, the best first. */
export function modesOf({ mediaType, content, isText }: Outcome): ViewMode[] {
  const isPicture = mediaType.startsWith('image/') && (typeof content === 'string' || !mediaType.includes('svg'));
  const source = isText ? 'text' : 'hex';
  return isPicture ? ['picture', source] : [source];
}

interface OutcomeViewProps {
  outcome: Outcome;
  label: string;
  mode?: ViewMode;
  /** Overrides the outcome's own format for highlighting. */
  format?: Format;
  error?: Position;
}

/** Any value, read-only: a picture, text in an editor, a window on large text, or a hex dump. It fills a flex column. */
export function OutcomeView(props: OutcomeViewProps) {
  const mode = () => props.mode ?? modesOf(props.outcome)[0];
  const content = createMemo(() => props.outcome.content);
  const blob = () => {
    const value = content();
    return typeof value === 'string' ? new Blob([value]) : value;
  };
  const text = () => {
    const value = content();
    return typeof value === 'string' ? value : '';
  };
  const highlighting = createHighlighting(
    () => (mode() === 'text' ? (props.format ?? props.outcome.format) : undefined),
    () => props.outcome.size,
  );

  return (
    <>
      <Switch>
        <Match when={mode() === 'picture'}>
          <Picture source={content()} label={props.label} />
        </Match>
        <Match when={mode() === 'hex' && blob()} keyed>
          {(bytes) => <HexView blob={bytes} label={props.label} />}
        </Match>
        <Match when={typeof content() === 'string'}>
          <Editor label={props.label} value={text()} format={highlighting.format()} />
        </Match>
        <Match when={blob()} keyed>
          {(large) => (
            <WindowedText blob={large} label={props.label} format={highlighting.format()} error={props.error} />
          )}
        </Match>
      </Switch>
      <highlighting.Note />
    </>
  );
}
