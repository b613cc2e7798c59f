import type { Temporal } from 'temporal-polyfill';
import { OperationError } from '~/engine/errors';
import type { DateSettings } from '~/formats/date/parse';
import { guessUnixUnit } from '~/formats/date/unix';
import { readAnchor } from './anchor';

export interface Difference {
  from: Temporal.ZonedDateTime;
  until: Temporal.ZonedDateTime;
}

const NUMBER = /^@?\d+(\.\d+)?$/;
const CLOCK = /^\d+:[\d:.]+$/;
const MOST_LENGTH = 400;

/** A minus, the words of a range, or the slash of an ISO 8601 interval. */
const SEPARATOR =
  / - |(?<=^\d{9,20}(?:\.\d{1,9})? ?|^now ?)-(?= ?\d{9})| (?:to|until|–|→) | ?\.\.\.? ?|\/(?=\d{4}-\d\d-)/gi;

/** Whether a side of a minus names a moment. A number that is small for a timestamp, or `3d`, is a length instead. */
function isMoment(text: string, isMinus: boolean, settings: DateSettings): boolean {
  const isLength = /^P[\dT]|^[\d.]+ ?[a-z]+( ?[\d.]+ ?[a-z]+)*$/i.test(text);
  if (isMinus && isLength) return false;
  try {
    const { year } = readAnchor(text, { ...settings, warn: undefined, note: undefined });
    return !isMinus || !NUMBER.test(text) || year >= 2000;
  } catch (error) {
    // A date that only waits for its order to be chosen.
    return error instanceof OperationError && error.fixes !== undefined;
  }
}

/** The two dates of `end - start` or `start to end`. */
export function readDifference(input: string, settings: DateSettings): Difference | undefined {
  const text = input.trim().replaceAll('−', '-');
  if (text.length > MOST_LENGTH) return undefined;

  for (const { 0: separator, index } of text.matchAll(SEPARATOR)) {
    const sides = [text.slice(0, index).trim(), text.slice(index + separator.length).trim()];
    const isMinus = separator.includes('-');
    // 30 days in milliseconds would pass for a time in seconds.
    const isUnlike = isMinus && sides.every((side) => NUMBER.test(side)) && new Set(sides.map(guessUnixUnit)).size > 1;
    // After a date, 01:30 could be a length or a time of today.
    const isHalfClock = isMinus && sides.filter((side) => CLOCK.test(side)).length === 1;
    if (isUnlike || isHalfClock || !sides.every((side) => isMoment(side, isMinus, settings))) continue;
    const [first, second] = sides.map((side) => readAnchor(side, settings));
    if (first && second) return isMinus ? { from: second, until: first } : { from: first, until: second };
  }
  return undefined;
}
