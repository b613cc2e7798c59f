import { type Data, DataNumber, type DataObject } from '~/formats/data/model';
import { isEncoded, textAt } from '../capture';

/** One text of a capture, and what is known of it from where it stands. */
export interface Slot {
  role: 'cookie' | 'header' | 'parameter' | 'field' | 'body';
  name: string;
  text: string;
  /** For a list of removals: "Request header". */
  place: string;
  isSent: boolean;
  isEncoded: boolean;
  write: (text: string) => void;
}

type Side = 'Request' | 'Response' | undefined;

/** The format fixes what these hold, and a reader needs them whole. */
const FIXED = new Set(['startedDateTime', 'method', 'httpVersion', 'encoding', 'version', 'expires', 'sameSite']);
const PLACES: Record<string, string> = {
  url: 'Address',
  redirectURL: 'Redirect',
  queryString: 'Query',
  params: 'Form',
  pages: 'Page',
  _initiator: 'Initiator',
  _webSocketMessages: 'WebSocket message',
  _eventSourceMessages: 'Event',
};

function roleOf(holder: DataObject, key: string, owner: string): Slot['role'] {
  if (key === 'text' && /^(?:content|postData)$/.test(owner)) return 'body';
  if (key === 'data' && /messages$|frames$/i.test(owner)) return 'body';
  const isPair = holder.has('name');
  if (isPair && key !== 'value') return 'field';
  if (/cookies?$/i.test(owner) && key === 'value') return 'cookie';
  if (/headers$|trailers$/i.test(owner)) return 'header';
  return isPair ? 'parameter' : 'field';
}

/** Every text in a part of a capture, in fields that the format names and in an exporter's own. */
export function slotsOf(part: Data, partName: string): Slot[] {
  const slots: Slot[] = [];

  function visit(node: Data, owner: string, side: Side, within: string | undefined): void {
    if (Array.isArray(node)) {
      for (const [index, item] of node.entries()) {
        if (typeof item !== 'string') visit(item, owner, side, within);
        else {
          const where = { place: within ?? 'Other field', isSent: false, isEncoded: false };
          slots.push({ role: 'field', name: owner, text: item, ...where, write: (text) => (node[index] = text) });
        }
      }
    }
    if (!(node instanceof Map)) return;

    for (const [key, value] of node) {
      const place = within ?? (Object.hasOwn(PLACES, key) ? PLACES[key] : undefined);
      if (typeof value !== 'string' && !(key === 'value' && value instanceof DataNumber)) {
        visit(value, key, side ?? (key === 'request' ? 'Request' : key === 'response' ? 'Response' : undefined), place);
      } else if (!FIXED.has(key)) {
        const role = roleOf(node, key, owner);
        slots.push({
          role,
          name: (key === 'value' && textAt(node, 'name')) || key,
          text: textAt(value),
          place: place ?? `${side ?? 'Other'} ${role}`,
          isSent: side === 'Request' || node.get('type') === 'send',
          isEncoded: isEncoded(node),
          write: (text) => node.set(key, text),
        });
      }
    }
  }

  visit(part, partName, undefined, PLACES[partName]);
  return slots;
}
