import { OperationError } from '~/engine/errors';
import { formatCount, quote } from '~/engine/wording';
import type { PlacedField } from './field-list';
import type { TypeInfo } from './field-types';

/** What stands in a field's brackets, with the type's defaults for whatever is left out. */
export class Settings {
  readonly text: string;
  private readonly parts: string[];

  constructor(
    private readonly field: PlacedField,
    private readonly type: TypeInfo,
  ) {
    if (field.settings && !type.settings) this.refuse('takes no settings');
    this.text = field.settings || (type.settings ?? '');
    const given = field.settings.split(',');
    this.parts = (type.settings ?? '').split(',').map((fallback, index) => (given[index]?.trim() || fallback).trim());
    if (given.length > this.parts.length) this.parts = [];
  }

  number(index: number, min: number, max: number): number {
    const value = Number(this.part(index));
    if (value >= min && value <= max) return value;
    return this.refuse(
      `needs a number from ${formatCount(min)} to ${formatCount(max)}, not ${quote(this.part(index))}`,
    );
  }

  integer(index: number, min: number, max: number): number {
    const value = this.number(index, min, max);
    return Number.isInteger(value) ? value : this.refuse(`needs a whole number, not ${value}`);
  }

  bigInteger(index: number): bigint {
    const part = this.part(index);
    return /^-?\d{1,40}$/.test(part) ? BigInt(part) : this.refuse(`needs a whole number, not ${quote(part)}`);
  }

  /** Milliseconds at the start of the day, in UTC. */
  day(index: number): number {
    const part = this.part(index);
    const day = new Date(/^\d{4}-\d\d-\d\d$/.test(part) ? part : NaN);
    const isReal = !Number.isNaN(day.getTime()) && day.toISOString().startsWith(part);
    return isReal ? day.getTime() : this.refuse(`needs a date such as 2026-03-14, not ${quote(part)}`);
  }

  ordered<Value extends number | bigint>(min: Value, max: Value): { min: Value; max: Value } {
    return min <= max ? { min, max } : this.refuse('has a range that holds no value. Put the lower end first');
  }

  private part(index: number): string {
    return this.parts[index] ?? this.refuse(`has too many settings. It takes: ${this.type.help}`);
  }

  private refuse(fault: string): never {
    const { name, line } = this.field;
    throw new OperationError(`The field ${quote(name)} ${fault}.`, { option: 'fields', line });
  }
}
