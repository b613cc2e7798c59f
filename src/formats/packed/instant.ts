const DATE_TIME = /^(\d{4}-\d\d-\d\d)[Tt ](\d\d:\d\d)(:\d\d)?(?:\.(\d+))?([Zz]|[+-]\d\d:\d\d)$/;

export interface Instant {
  /** Whole seconds since 1970. */
  seconds: number;
  /** The digits of the rest. */
  fraction: string;
  isUtc: boolean;
  /** In the strict form of RFC 3339. */
  text: string;
}

/** `Date.parse` moves 30 February into March. */
export function isDay(text: string): boolean {
  const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}

/** A date and time that has a zone. */
export function parseInstant(spelling: string): Instant | undefined {
  const [, day = '', clock, second = ':00', fraction = '', written = ''] = DATE_TIME.exec(spelling) ?? [];
  const [start, zone] = [`${day}T${clock}${second}`, written.toUpperCase()];
  const seconds = Date.parse(start + zone) / 1000;
  if (!isDay(day) || Number.isNaN(seconds) || clock === '24:00') return undefined;
  return { seconds, fraction, isUtc: /^Z|00:00/.test(zone), text: `${start}${fraction && '.'}${fraction}${zone}` };
}
