import { choice, parseOption, type ValueOf } from '~/engine/options';
import { isRecord } from '~/engine/steps';
import type { Field } from '~/ui/page/fields';
import { dateAdd, dateDiff, dateParse, operations } from '../operations';
import type { SpanUnit } from '~/formats/date/span-units';

const operation = choice({ label: 'Operation', choices: operations.map(({ id }) => id) });
const { unit: unixUnit } = dateParse.options;
const { unit: spanUnit } = dateAdd.options;

/** These are one field because the operation decides which of the units the address calls `unit`. */
export interface Task {
  op: string;
  unixUnit: ValueOf<typeof unixUnit>;
  spanUnit: SpanUnit;
}

const initial: Task = { op: dateParse.id, unixUnit: 'auto', spanUnit: 'days' };

const hasSpan = (op: string) => op === dateAdd.id || op === dateDiff.id;
const unixUnitName = (op: string) => (hasSpan(op) ? 'inputUnit' : 'unit');

export const taskField: Field<Task> = {
  initial,
  pack: (task) => task,
  unpack(packed) {
    if (!isRecord(packed)) throw new TypeError('The options are not an object.');
    return {
      op: parseOption('op', operation, packed.op),
      unixUnit: parseOption('unit', unixUnit, packed.unixUnit),
      spanUnit: parseOption('unit', spanUnit, packed.spanUnit),
    };
  },
  toParams: (task) => ({
    ...(task.op !== initial.op && { op: task.op }),
    ...(task.unixUnit !== initial.unixUnit && { [unixUnitName(task.op)]: task.unixUnit }),
    ...(task.op === dateAdd.id && task.spanUnit !== initial.spanUnit && { unit: task.spanUnit }),
  }),
  fromParams(task, _, params) {
    const op = parseOption(
      'op',
      operation,
      params.take('op') ?? (params.names.includes('unit') ? initial.op : task.op),
    );
    return {
      op,
      unixUnit: parseOption(unixUnitName(op), unixUnit, params.take(unixUnitName(op)) ?? task.unixUnit),
      spanUnit: parseOption('unit', spanUnit, params.take('unit') ?? task.spanUnit),
    };
  },
};
