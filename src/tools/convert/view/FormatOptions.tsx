import { createMemo, type JSX, Show } from 'solid-js';
import type { Options } from '~/engine/options';
import { dataFormat, type DataFormatId } from '~/formats/data/table';
import { Labelled, Select } from '~/ui/controls/fields';
import { OptionForm } from '~/ui/controls/OptionForm';
import type { OperationPage } from '~/ui/page/create-operation-page';
import { type Conversion, convertOptions } from '../options';
import { SheetField } from './SheetField';

interface SideProps {
  page: OperationPage;
  options: Conversion;
  format: DataFormatId | undefined;
}

const DELIMITERS = [
  { value: ',', label: 'Comma' },
  { value: ';', label: 'Semicolon' },
  { value: 'tab', label: 'Tab' },
  { value: '|', label: 'Pipe' },
  { value: ':', label: 'Colon' },
  { value: 'space', label: 'Space' },
];

function optionsOf(side: 'from' | 'to'): Options {
  const all: Options = convertOptions;
  return Object.fromEntries(Object.entries(all).filter(([, { when }]) => when?.[side]));
}

const READING = optionsOf('from');
const WRITING = optionsOf('to');

function DelimiterField(props: { value: string; onChange: (value: string) => void; detected?: string }) {
  const choices = createMemo(() => {
    const known = props.detected ? [{ value: '', label: props.detected }, ...DELIMITERS] : DELIMITERS;
    return known.some(({ value }) => value === props.value)
      ? known
      : [...known, { value: props.value, label: props.value }];
  });
  return (
    <Labelled label="Delimiter">
      <Select label="Delimiter" choices={choices()} value={props.value} onChange={props.onChange} />
    </Labelled>
  );
}

/** The foot of a pane. It takes no room while its format has no options. */
function OptionBar(props: { label: string; children: JSX.Element }) {
  return (
    <div
      role="group"
      aria-label={props.label}
      class="flex max-h-1/2 shrink-0 flex-wrap items-center gap-x-4 gap-y-1 overflow-auto border-t px-3 py-1.5 empty:hidden"
    >
      {props.children}
    </div>
  );
}

/** What was detected in the input, each as a control that overrides it. */
export function ReadingOptions(props: SideProps) {
  const note = (label: string) => props.page.job.notes()[label];
  const charsets = () => {
    const used = (note('Charset') ?? 'utf-8').toUpperCase().replace('WINDOWS', 'Windows');
    const isKnown = props.options.charset === 'auto' && props.page.job.state() === 'done';
    return convertOptions.charset.choices.map((choice) =>
      choice.value === 'auto' && isKnown ? { ...choice, label: `Detect: ${used}` } : choice,
    );
  };

  return (
    <OptionBar label="Reading options">
      <Show when={typeof props.page.input() !== 'string' && !(props.format && dataFormat(props.format).readBytes)}>
        <Labelled label="Charset" help={convertOptions.charset.help}>
          <Select
            class="w-48"
            label="Charset"
            choices={charsets()}
            value={props.options.charset}
            onChange={(charset) => props.page.setOption('charset', charset)}
          />
        </Labelled>
      </Show>
      <Show when={props.format === 'csv'}>
        <DelimiterField
          detected={note('Delimiter') && !props.options.delimiter ? `Detect: ${note('Delimiter')}` : 'Detect'}
          value={props.options.delimiter}
          onChange={(delimiter) => props.page.setOption('delimiter', delimiter)}
        />
      </Show>
      <Show when={props.format === 'xlsx'}>
        <SheetField
          input={props.page.input()}
          value={props.options.sheet}
          read={note('Sheet')}
          onChange={(sheet) => props.page.setOption('sheet', sheet)}
        />
      </Show>
      <OptionForm
        options={READING}
        omit={['delimiter', 'sheet']}
        config={{ ...props.options, from: props.format }}
        onChange={props.page.setOption}
      />
    </OptionBar>
  );
}

export function WritingOptions(props: SideProps) {
  return (
    <div role="group" aria-label="Writing options" class="contents">
      <Show when={props.format === 'csv'}>
        <DelimiterField
          value={props.options.outputDelimiter}
          onChange={(delimiter) => props.page.setOption('outputDelimiter', delimiter)}
        />
      </Show>
      <OptionForm
        options={WRITING}
        omit={['outputDelimiter']}
        config={props.options}
        onChange={props.page.setOption}
        invalid={props.page.job.failure()?.option}
      />
    </div>
  );
}
