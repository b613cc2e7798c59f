import X from 'lucide-solid/icons/x';
import { For, type JSX } from 'solid-js';
import { Button, IconButton } from '../controls/Button';
import { CopyButton } from '../controls/CopyButton';
import { verbatim } from '../controls/verbatim';
import { toastWithUndo } from '../feedback/toast';
import { Pane, Scroller } from '../layout/Pane';

interface LinePaneProps {
  title: string;
  value: string;
  onChange: (value: string) => void;
  placeholder: string;
  invalid?: boolean;
  onSample: () => void;
  /** Hears where the user puts the caret. */
  onCaret?: (offset: number) => void;
  /** Takes pasted text of several lines, which the field would run together. */
  onPasteLines?: (text: string) => void;
  /** Under the line. */
  children: JSX.Element;
}

/** The input pane of a page whose input is one short line. */
export function LinePane(props: LinePaneProps) {
  function replace(message: string, change: () => void) {
    const { value: before, onChange } = props;
    change();
    if (before !== '' && before !== props.value) toastWithUndo(message, () => onChange(before));
  }
  const reportCaret = (event: { currentTarget: HTMLInputElement }) =>
    props.onCaret?.(event.currentTarget.selectionStart ?? 0);

  function paste(event: ClipboardEvent) {
    const text = event.clipboardData?.getData('text/plain').trim() ?? '';
    if (!props.onPasteLines || !/[\r\n]/.test(text)) return;
    event.preventDefault();
    props.onPasteLines(text);
  }

  return (
    <Pane
      title={props.title}
      role="input"
      actions={
        <>
          <Button variant="ghost" size="small" onClick={() => replace('Sample loaded', props.onSample)}>
            Load sample
          </Button>
          <CopyButton content={props.value} />
          <IconButton
            icon={X}
            label="Clear"
            disabled={props.value === ''}
            onClick={() => replace('Input cleared', () => props.onChange(''))}
          />
        </>
      }
    >
      <Scroller class="space-y-3 p-3">
        <input
          {...verbatim}
          type="text"
          class="input h-11 w-full font-mono text-lg"
          aria-label={props.title}
          aria-invalid={props.invalid}
          placeholder={props.placeholder}
          value={props.value}
          onInput={(event) => props.onChange(event.currentTarget.value)}
          onPaste={paste}
          onKeyUp={reportCaret}
          onClick={reportCaret}
        />
        {props.children}
      </Scroller>
    </Pane>
  );
}

interface PresetButtonsProps {
  label: string;
  presets: readonly (readonly [title: string, value: string])[];
  current: string;
  onPick: (value: string) => void;
}

/** Ready-made values for a line, one click each. */
export function PresetButtons(props: PresetButtonsProps) {
  return (
    <div role="group" aria-label={props.label} class="flex flex-wrap gap-1.5">
      <For each={props.presets}>
        {([title, value]) => (
          <Button size="small" title={value} aria-pressed={value === props.current} onClick={() => props.onPick(value)}>
            {title}
          </Button>
        )}
      </For>
    </div>
  );
}
