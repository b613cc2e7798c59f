import { choice, text } from '~/engine/options';
import { timeZoneNames } from './names';

export function timeZoneOption(label: string, help?: string) {
  return text({ label, help, default: 'UTC', suggestions: timeZoneNames });
}

export const dateOrderOption = choice({
  label: 'Date order',
  help: 'How to read a date such as 03/04/2026.',
  advanced: true,
  choices: [
    ['auto', 'Ask if unclear'],
    ['dmy', 'Day first'],
    ['mdy', 'Month first'],
  ],
});
