import type { JSX } from 'solid-js';
import { CopyButton } from '../controls/CopyButton';
import { verbatim } from '../controls/verbatim';
import { Scroller } from '../layout/Pane';
import { InputFrame, replaceInput } from './InputFrame';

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
  const reportCaret = (event: { currentTarget: HTMLInputElement }) =>
    props.onCaret?.(event.currentTarget.selectionStart ?? 0);

  function paste(event: ClipboardEvent) {
    const text = event.clipboardData?.getData('text/plain').trim() ?? '';
    if (!props.onPasteLines || !/[\r\n]/.test(text)) return;
    event.preventDefault();
    props.onPasteLines(text);
  }

  return (
    <InputFrame
      title={props.title}
      onSample={() => replaceInput(props, 'Sample loaded', props.onSample)}
      actions={<CopyButton content={props.value} />}
      isEmpty={props.value === ''}
      onClear={() => replaceInput(props, 'Input cleared', () => props.onChange(''))}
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
    </InputFrame>
  );
}
