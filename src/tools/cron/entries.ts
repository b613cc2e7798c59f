import { OperationError } from '~/engine/errors';
import { positionAt } from '~/engine/position';
import { formatCount } from '~/engine/wording';
import type { Dialect } from './dialects';

const MOST_LENGTH = 10_000;

/** A line that holds a schedule, and what the lines around it say of it. */
export interface Entry {
  text: string;
  offset: number;
  zone?: string;
  /** A `TZ=` line, which Jenkins follows and a Unix cron only passes on to the command. */
  variableZone?: string;
  dialect?: Dialect;
}

const VARIABLE = /^(?!(?:CRON_)?TZ=\S+\s+[^\s#])(\w+)\s*=\s*["']?([^\s"']*)/;
const KEYED =
  /^(?:-\s+)?"?(?:cron|schedule)"?:\s*[^\s#]|^@Scheduled\(|^(?:triggers\s*\{\s*)?(?:cron|pollSCM)\s*\(?["']/i;

/** The schedules in a crontab, a CronJob's manifest, a workflow, a Jenkinsfile or a Spring bean. */
export function entriesOf(input: string): Entry[] {
  const lines = Array.from(input.matchAll(/\S.*/g), (match) => ({ text: match[0].trimEnd(), offset: match.index }));
  const keyed = lines.filter(({ text }) => KEYED.test(text));
  if (keyed.length > 0) {
    const zones = lines.flatMap(({ text }) => /^"?timeZone"?:\s*["']?([\w/+-]+)/i.exec(text)?.[1] ?? []);
    const dialect = lines.some(({ text }) => /^"?kind"?:\s*"?CronJob\b/.test(text)) ? 'kubernetes' : undefined;
    // Among several schedules, nothing but the nesting says which one a zone belongs to.
    const isPaired = zones.length === keyed.length;
    return keyed.map((line, index) => ({ ...line, dialect, zone: isPaired ? zones[index] : undefined }));
  }

  const variables = new Map<string, string | undefined>();
  return lines.flatMap((line) => {
    const [, name, value] = VARIABLE.exec(line.text) ?? [];
    if (name) variables.set(name, value || undefined);
    if (name || line.text.startsWith('#')) return [];
    return { ...line, zone: variables.get('CRON_TZ'), variableZone: variables.get('TZ') };
  });
}

export function onlyEntry(input: string): Entry {
  if (input.length > MOST_LENGTH) {
    throw new OperationError(`The input is over the limit of ${formatCount(MOST_LENGTH)} characters.`);
  }
  const [entry, another] = entriesOf(input);
  if (!entry) throw new OperationError('There is no schedule. Write one such as 30 9 * * MON-FRI.');
  if (another) throw new OperationError('Give one schedule at a time.', positionAt(input, another.offset));
  return entry;
}
