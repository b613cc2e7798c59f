import { decodeUtf8, encodeUtf8 } from '~/engine/bytes';
import { type DerElement, writeDer } from '../der';

const UTC_TIME = 0x17;
const GENERALIZED_TIME = 0x18;

export const isTime = ({ tag }: DerElement) => tag === UTC_TIME || tag === GENERALIZED_TIME;

/** In milliseconds, or nothing if it is not a time as RFC 5280, section 4.1.2.5, has it. */
export function readTime(element: DerElement | undefined): number | undefined {
  if (!element || !isTime(element)) return undefined;
  const digits = decodeUtf8(element.body);
  const century = element.tag === GENERALIZED_TIME ? '' : digits < '50' ? '20' : '19';
  const [, ...parts] = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d(?:\.\d+)?)Z$/.exec(century + digits) ?? [];
  const time = Date.parse(`${parts.slice(0, 3).join('-')}T${parts.slice(3).join(':')}Z`);
  return Number.isNaN(time) ? undefined : time;
}

export function writeTime(time: number): Uint8Array {
  const digits = `${new Date(time).toISOString().slice(0, 19).replace(/\D/g, '')}Z`;
  const isShort = digits < '2050';
  return writeDer(isShort ? UTC_TIME : GENERALIZED_TIME, encodeUtf8(digits.slice(isShort ? 2 : 0)));
}
