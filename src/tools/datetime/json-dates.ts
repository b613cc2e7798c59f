import { OperationError } from '~/engine/errors';
import { type Data, DataNumber } from '~/formats/data/model';
import { readJson } from '~/formats/json/read';

/** Where `date-parse`, `uuid-inspect` and MongoDB put a date. */
const DATE_KEYS = ['iso', 'time', '$date'];

function dateIn(data: Data | undefined): string | undefined {
  if (data instanceof Map) return dateIn(DATE_KEYS.map((key) => data.get(key)).find((value) => value !== undefined));
  return data instanceof DataNumber ? data.spelling : typeof data === 'string' ? data.replace(/\s+/g, ' ') : undefined;
}

/** The dates in another step's JSON, one a line. Any other text, a log's `[15/Jan/2027…]` included, stays as it is. */
export function unwrapDates(text: string): string {
  if (!/^\s*(\{|\[\s*(["{]|-?[\d.]+\s*(,|\]\s*$)))/.test(text)) return text;
  const data = readJson(text, () => undefined);
  const dates = (Array.isArray(data) ? data : [data]).map((item, index) => {
    const date = dateIn(item);
    if (date) return date;
    const subject = Array.isArray(data) ? `Item ${index + 1} of the array` : 'The object';
    throw new OperationError(`${subject} holds no date. Pick the date out first, with jq or json-query.`);
  });
  return dates.join('\n');
}
