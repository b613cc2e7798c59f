export const DIALECTS = ['unix', 'kubernetes', 'jenkins', 'spring', 'quartz', 'aws'] as const;
export type Dialect = (typeof DIALECTS)[number];

interface Rules {
  name: string;
  /** With both day fields set, a date must match either, or both; or else one of them must be `?`. */
  days: 'either' | 'both' | 'one';
  /** Whether it has `L`, `W` and `#`, and whether they may stand in a list. */
  specialDays?: 'alone' | 'listed';
  /** Which copy runs of a fixed time that comes twice as the clocks go back. */
  repeated: 'first' | 'second' | 'both';
}

/** Unix is Vixie cron and cronie, Kubernetes is robfig/cron 3, and Spring is its `CronExpression`, from 5.3 on. */
export const RULES: Record<Dialect, Rules> = {
  unix: { name: 'Unix', days: 'either', repeated: 'first' },
  kubernetes: { name: 'Kubernetes', days: 'either', repeated: 'both' },
  jenkins: { name: 'Jenkins', days: 'both', repeated: 'both' },
  spring: { name: 'Spring', days: 'both', specialDays: 'listed', repeated: 'both' },
  quartz: { name: 'Quartz', days: 'one', specialDays: 'alone', repeated: 'second' },
  aws: { name: 'AWS', days: 'one', specialDays: 'alone', repeated: 'first' },
};

export const readAsFix = (dialect: Dialect) => ({ label: `Read as ${RULES[dialect].name}`, config: { dialect } });
