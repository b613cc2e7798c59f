export const SHELLS = [
  ['bash', 'bash'],
  ['cmd', 'cmd'],
  ['powershell', 'PowerShell'],
] as const;

export type Shell = (typeof SHELLS)[number][0];
