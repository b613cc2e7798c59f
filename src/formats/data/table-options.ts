import type { Bytes } from '~/engine/bytes';
import { type ChoiceOption, choice, type Option, type Options, type Values } from '~/engine/options';
import { refuseBinary } from './binary-input';
import { charsetOption } from './charset-option';
import { type DataFormatId, dataFormats, readFormats, type TableRow, writtenFormats } from './table';

type AllOf<Union> = (Union extends unknown ? (part: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

/** Every format's options for one side, each shown `when` the side is a format that has it. */
function gather<Side extends 'reading' | 'writing'>(side: Side, chooser: string): AllOf<TableRow[Side]>;
function gather(side: 'reading' | 'writing', chooser: string): unknown {
  const gathered: [string, Option][] = [];
  for (const format of dataFormats) {
    // Each goes before the one that follows it in its own format, so that every format keeps its order.
    let next = gathered.length;
    for (const [name, option] of Object.entries(format[side]).reverse()) {
      const known = gathered.findIndex(([other]) => other === name);
      const owners = dataFormats.filter((other) => name in other[side]).map(({ id }) => id);
      if (known >= 0) next = known;
      else gathered.splice(next, 0, [name, { ...option, when: { [chooser]: owners } }]);
    }
  }
  return Object.fromEntries(gathered);
}

const choicesOf = (formats: typeof dataFormats) => formats.map(({ id, label }) => [id, label] as const);

export const fromOption: ChoiceOption<DataFormatId | 'auto'> = choice({
  label: 'From',
  choices: [['auto', 'Detect'], ...choicesOf(readFormats)],
});
export const toOption = choice({ label: 'To', choices: choicesOf(writtenFormats) });

export const readingOptions = { charset: charsetOption, ...gather('reading', 'from') } satisfies Options;
export const writingOptions = gather('writing', 'to') satisfies Options;

export type ReadingValues = Values<typeof readingOptions> & { from: typeof fromOption.default };
export type WritingValues = Values<typeof writingOptions> & { to: DataFormatId };

/** The charset that the options name, or else the file itself. Binary has none. */
export function charsetOf({ charset, from }: ReadingValues, head: Bytes): string | undefined {
  refuseBinary(head, charset);
  if (charset !== 'auto') return charset;
  const candidates = dataFormats.filter(({ id }) => from === 'auto' || from === id);
  return candidates.map((format) => format.charset?.(head)).find((declared) => declared !== undefined);
}
