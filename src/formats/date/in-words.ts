import { localTimeZone } from './names';
import { relativeTime } from './relative';

function spell(time: number, timeZone: string): string {
  const day = new Intl.DateTimeFormat('en-GB', { dateStyle: 'full', timeZone }).format(time).replace(',', '');
  return `${day} at ${new Intl.DateTimeFormat('en-GB', { timeStyle: 'medium', timeZone }).format(time)}`;
}

/** A moment in UTC and from now and, on a second line if its clock differs, in the user's zone. */
export function momentInWords(time: number, now = Date.now(), zone = localTimeZone()): string {
  const [universal, local] = [spell(time, 'UTC'), spell(time, zone)];
  const sentence = `${universal} UTC, ${relativeTime(time, now)}`;
  return local === universal ? sentence : `${sentence}.\nIn ${zone} that is ${local}`;
}
