import { choice, integer, text, type Values } from '~/engine/options';
import { timeZoneOption } from '~/formats/date/options';

export const readingOptions = {
  format: choice({
    label: 'Format',
    help: 'Docker, CRI and Compose wrappers are taken off in any of them.',
    choices: [
      ['auto', 'Detect'],
      ['json', 'JSON'],
      ['logfmt', 'logfmt'],
      ['access', 'Access log'],
      ['syslog', 'Syslog'],
      ['text', 'Text'],
    ],
  }),
  timeZone: {
    ...timeZoneOption('Time zone', 'For times that name no zone. Empty reads them as UTC, with a warning.'),
    default: '',
    placeholder: 'UTC',
    advanced: true,
  },
  year: integer({
    label: 'Year',
    help: 'Of the first entry, where times name no year.',
    min: 1970,
    max: 9999,
    advanced: true,
  }),
  date: text({
    label: 'Date',
    help: 'Of the first entry, where times name no date.',
    placeholder: '2027-03-15',
    advanced: true,
  }),
  dateOrder: choice({
    label: 'Date order',
    help: 'How to read a date such as 03/04/27.',
    advanced: true,
    choices: [
      ['auto', 'Detect'],
      ['dmy', 'Day first'],
      ['mdy', 'Month first'],
      ['ymd', 'Year first'],
    ],
  }),
};

export type ReadingOptions = Values<typeof readingOptions>;
