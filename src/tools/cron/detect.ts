import type { Detection } from '~/engine/operation';
import type { Dialect } from './fields';
import { parseSchedule } from './schedule';

export function detectCron(text: string): Detection | undefined {
  // AWS keeps its day fields third and fifth, where Quartz has its hour and month.
  const isAws = /^\s*(cron\(|(\S+\s+){2}\?|(\S+\s+){4}\?)/.test(text);
  const dialects: Dialect[] = isAws ? ['aws'] : ['unix', 'quartz'];
  for (const dialect of dialects) {
    try {
      parseSchedule(text, dialect);
      return { label: 'Cron schedule', confidence: 1, config: { dialect } };
    } catch {
      continue;
    }
  }
  return undefined;
}
