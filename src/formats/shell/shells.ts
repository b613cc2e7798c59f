import { choice } from '~/engine/options';

export const SHELLS = [
  ['bash', 'bash'],
  ['cmd', 'cmd'],
  ['powershell', 'PowerShell'],
] as const;

export type Shell = (typeof SHELLS)[number][0];

export const shellOption = choice({
  label: 'Shell',
  choices: [['auto', 'Detect'], ...SHELLS],
  help: 'The shell that the command was written for.',
});
