// The functions that Toolroll adds to SQLite's own.
import { messageOf, OperationError } from '~/engine/errors';
import { compilePattern } from '~/engine/pattern';
import { quote } from '~/engine/wording';
import { add, type Decimal, multiply, parseDecimal, spellDecimal, subtract, survivesAsReal, toInt64 } from '../numbers';
import { type Database, NULL, REAL, TRANSIENT } from './database';

/** SQLITE_UTF8, SQLITE_DETERMINISTIC and SQLITE_INNOCUOUS. */
const FLAGS = 0x1 | 0x800 | 0x200000;

/** `isWhole` says that only integers went into it, so that dividing it behaves as dividing `sum()` does. */
interface Amount extends Decimal {
  isWhole: boolean;
}

type Result = null | bigint | number | string;
type Arithmetic = (one: Decimal, other: Decimal) => Decimal;

function combine(operate: Arithmetic, one: Amount, other: Amount): Amount {
  const { units, exponent } = operate(one, other);
  return { units, exponent, isWhole: one.isWhole && other.isWhole };
}

/** A number where one holds it exactly, so that it sorts and compares as one. Otherwise its digits as text. */
function toResult(amount: Amount): Result {
  const text = spellDecimal(amount);
  if (amount.isWhole) return toInt64(amount) ?? text;
  return survivesAsReal(text) ? Number(text) : text;
}

export function addFunctions(db: Database): void {
  const { api, handle } = db;
  const argumentAt = (list: number, index: number) => new DataView(db.heap().buffer).getUint32(list + 4 * index, true);

  function textOf(value: number): string | undefined {
    if (api.sqlite3_value_type(value) === NULL) return undefined;
    return db.textAt(api.sqlite3_value_text(value), api.sqlite3_value_bytes(value));
  }

  function amountOf(value: number): Amount | undefined {
    const isReal = api.sqlite3_value_type(value) === REAL;
    const text = isReal ? String(api.sqlite3_value_double(value)) : textOf(value)?.trim();
    if (text === undefined) return undefined;
    const decimal = parseDecimal(text);
    if (!decimal) throw new OperationError(`a decimal function was given ${quote(text)}, which is not a number`);
    return { units: decimal.units, exponent: decimal.exponent, isWhole: !isReal && decimal.exponent === 0 };
  }

  /** An exception must not unwind through SQLite. */
  function answer(context: number, work: () => Result | void): void {
    try {
      const result = work();
      if (typeof result === 'bigint') api.sqlite3_result_int64(context, result);
      if (typeof result === 'number') api.sqlite3_result_double(context, result);
      if (typeof result === 'string') {
        db.withText(result, (text, size) => api.sqlite3_result_text(context, text, size, TRANSIENT));
      }
    } catch (error) {
      db.withText(messageOf(error), (text, size) => api.sqlite3_result_error(context, text, size));
    }
  }

  function addBinary(name: string, work: (one: number, other: number) => Result): void {
    const call = db.pointerTo(
      (context, _, list) => answer(context, () => work(argumentAt(list, 0), argumentAt(list, 1))),
      'void',
    );
    db.withText(name, (text) => api.sqlite3_create_function(handle, text, 2, FLAGS, 0, call, 0, 0));
  }

  for (const [name, operate] of Object.entries({ add, sub: subtract, mul: multiply })) {
    addBinary(`decimal_${name}`, (first, second) => {
      const [one, other] = [amountOf(first), amountOf(second)];
      return one && other ? toResult(combine(operate, one, other)) : null;
    });
  }

  let last = { source: '', pattern: /(?:)/u };
  addBinary('regexp', (first, second) => {
    const [source, text] = [textOf(first), textOf(second)];
    if (source === undefined || text === undefined) return null;
    if (source !== last.source) last = { source, pattern: compilePattern(source, 'u') };
    return last.pattern.test(text) ? 1n : 0n;
  });

  const sums = new Map<number, { total: Amount; count: number }>();
  const groupOf = (context: number) => api.sqlite3_aggregate_context(context, 1);
  const moveBy = (operate: Arithmetic, change: number) =>
    db.pointerTo((context, _, list) => {
      answer(context, () => {
        const amount = amountOf(argumentAt(list, 0));
        if (!amount) return;
        const sum = sums.get(groupOf(context));
        if (sum) [sum.total, sum.count] = [combine(operate, sum.total, amount), sum.count + change];
        else sums.set(groupOf(context), { total: amount, count: 1 });
      });
    }, 'void');
  const report = (isFinal: boolean) =>
    db.pointerTo((context) => {
      const sum = sums.get(groupOf(context));
      if (isFinal) sums.delete(groupOf(context));
      answer(context, () => (sum?.count ? toResult(sum.total) : null));
    }, 'void');
  const steps = [moveBy(add, 1), report(true), report(false), moveBy(subtract, -1)];
  db.withText('decimal_sum', (name) => api.sqlite3_create_window_function(handle, name, 1, FLAGS, 0, ...steps, 0));
}
