import type { Detection } from '~/engine/operation';
import { readWritten } from './crontab-line';
import { readInterval } from './interval';
import { chooseDialect, distinctSchedules, fittingSchedules } from './reading';
import { parseSchedule } from './schedule';

export function detectCron(text: string): Detection | undefined {
  try {
    const dialect = chooseDialect(text, 'auto');
    const [first, second] = readWritten(text).words;
    if (first?.text === '@every') readInterval(second?.text ?? '');
    else parseSchedule(text, dialect);
    // Left open, the dialect is shown as a guess, with its rivals.
    const isOpen = distinctSchedules(fittingSchedules(text)).length > 1;
    return { label: 'Cron schedule', confidence: 1, config: { dialect: isOpen ? 'auto' : dialect } };
  } catch {
    return undefined;
  }
}
