import { For, Index, type JSX, Show } from 'solid-js';
import { Button } from '~/ui/controls/Button';
import { CopyButton } from '~/ui/controls/CopyButton';
import { Checkbox, NumberField, TextField } from '~/ui/controls/fields';
import { Segmented } from '~/ui/controls/Segmented';
import { verbatim } from '~/ui/controls/verbatim';
import { ErrorNotice, Notice } from '~/ui/feedback/notices';
import { createJob } from '~/ui/jobs/create-job';
import { Controls } from '~/ui/layout/Controls';
import { FlowSplit } from '~/ui/layout/FlowSplit';
import { Scroller } from '~/ui/layout/Pane';
import { InputFrame } from '~/ui/panes/InputFrame';
import { ResultPane, textOutcome } from '~/ui/panes/OutputPane';
import { ValueList, ValueRow } from '~/ui/value/ValueRow';
import { groupDigits } from '../radix';
import { BitGrid } from './BitGrid';
import { createNumber, type NumberState } from './create-number';
import { Operations } from './Operations';
import { fits, interpret, rangeOf, readingsOf, toggleBit, toTyped, WIDTHS } from './register';

const NAMED_BASES = [
  ['Decimal', 10],
  ['Hex', 16],
  ['Octal', 8],
  ['Binary', 2],
] as const;

function BaseField(props: { number: NumberState; label: string; base: number; caption?: JSX.Element }) {
  const isSource = () => props.number.values.from === props.base;
  const isInvalid = () => isSource() && props.number.failure() !== undefined;
  const edit = (input: string) => props.number.set({ input, from: props.base });

  function text(): string {
    const { values, value, register } = props.number;
    const current = value();
    if (isSource()) return values.input;
    const digits = current === undefined ? '' : toTyped(current, props.base, register());
    if (values.group) return groupDigits(digits, props.base);
    return props.base === 2 && digits.length <= 64 ? groupDigits(digits, 2, 8) : digits;
  }

  return (
    <div class="flex items-center gap-1.5">
      <div class="eyebrow flex w-24 shrink-0 items-center gap-1.5">{props.caption ?? props.label}</div>
      <Show
        when={props.base === 2 && !props.caption}
        fallback={
          <TextField
            class="grow"
            label={props.label}
            placeholder="0"
            value={text()}
            onChange={edit}
            invalid={isInvalid()}
          />
        }
      >
        <textarea
          {...verbatim}
          class="input field-sizing-content max-h-28 flex-1 resize-none py-1.25 font-mono"
          aria-label={props.label}
          aria-invalid={isInvalid()}
          placeholder="0"
          value={text()}
          onInput={(event) => edit(event.currentTarget.value)}
        />
      </Show>
      <CopyButton content={text().replaceAll(' ', '')} subject={props.label} />
    </div>
  );
}

function OverflowNotice(props: { number: NumberState; value: bigint }) {
  const register = () => props.number.register();
  const signed = () => register().signed || props.value < 0n;
  const roomier = () => WIDTHS.find((width) => fits(props.value, { width: Number(width), signed: signed() }));

  return (
    <Notice tone="warning" class="mx-3 mt-3">
      <p role="status">
        The value does not fit {register().width} {register().signed ? 'signed' : 'unsigned'} bits (
        {rangeOf(register()).join(' to ')}). It is kept whole, and the grid shows its low {register().width} bits.
      </p>
      <div class="mt-2 flex flex-wrap gap-2">
        <Show when={roomier()}>
          {(width) => (
            <Button size="small" onClick={() => props.number.commit(props.value, { width: width(), signed: signed() })}>
              Use {width()} {signed() ? 'signed ' : ''}bits
            </Button>
          )}
        </Show>
        <Button size="small" onClick={() => props.number.commit(interpret(props.value, register()), { wrap: true })}>
          Wrap at {register().width} bits
        </Button>
      </div>
    </Notice>
  );
}

export default function NumberView() {
  const number = createNumber();
  const { values, register, commit } = number;
  const value = () => number.value() ?? 0n;
  const otherBase = () => (NAMED_BASES.some(([, base]) => base === values.from) ? values.to : values.from);
  const job = createJob(
    () => ({ value: value(), register: register() }),
    async ({ value, register }) =>
      NAMED_BASES.map(([label, base]) => `${label}: ${toTyped(value, base, register)}`).join('\n'),
  );

  return (
    <>
      <Controls>
        <Segmented
          label="Width"
          choices={WIDTHS.map((width) => ({ value: width, label: `${width} bits` }))}
          value={values.width}
          onChange={(width) => commit(number.value(), { width })}
        />
        <Checkbox label="Signed" help="Two's complement" checked={values.signed} onChange={number.setSigned} />
        <Checkbox
          label="Wrap"
          help="Shifts and operators drop the bits that pass the width, as a register does."
          checked={values.wrap}
          onChange={(wrap) => number.set({ wrap })}
        />
        <Checkbox label="Group digits" checked={values.group} onChange={number.setGrouped} />
      </Controls>
      <FlowSplit
        first={
          <InputFrame
            title="Number"
            onSample={() => commit(0x1badb002n, { width: '32' })}
            isEmpty={values.input === ''}
            onClear={() => commit(undefined)}
          >
            <Scroller>
              <div class="space-y-2 p-3 pr-1.5">
                <For each={NAMED_BASES}>
                  {([label, base]) => <BaseField number={number} label={label} base={base} />}
                </For>
                <BaseField
                  number={number}
                  label={`Base ${otherBase()}`}
                  base={otherBase()}
                  caption={
                    <>
                      Base
                      <NumberField
                        label="Other base"
                        class="w-15"
                        min={2}
                        max={36}
                        value={otherBase()}
                        onChange={(to) => commit(number.value(), { to })}
                      />
                    </>
                  }
                />
                <Show when={number.failure()}>{(failure) => <ErrorNotice failure={failure()} class="mr-1.5" />}</Show>
                <p class="text-xs text-muted">
                  Type in any field, or click a bit. A sign, underscores and the prefixes 0x, 0o and 0b are fine.
                </p>
              </div>
              <Operations number={number} />
            </Scroller>
          </InputFrame>
        }
        second={
          <ResultPane title="Bits" job={job} outcome={(text) => textOutcome(text)}>
            {() => (
              <Scroller>
                <Show when={!fits(value(), register())}>
                  <OverflowNotice number={number} value={value()} />
                </Show>
                <BitGrid
                  value={value()}
                  width={register().width}
                  onToggle={(bit) => commit(toggleBit(value(), bit, register()))}
                />
                <ValueList class="border-t">
                  <Index each={readingsOf(value(), register().width)}>
                    {(row) => <ValueRow label={row()[0]} value={row()[1]} />}
                  </Index>
                </ValueList>
              </Scroller>
            )}
          </ResultPane>
        }
      />
    </>
  );
}
