import { type Field, textField, type Wrapper } from './head';
import { membersOf, parseObject } from './json';
import { type Stamp, stampAt } from './stamps';

/** A line as its program wrote it, and what a container's runtime put around it. */
export interface Unwrapped {
  text: string;
  stamp?: Stamp;
  /** The stream or the service. Lines of different ones are never one entry. */
  source?: string;
  /** The runtime cut a long line here, and the next piece follows. */
  isPartial?: boolean;
  fields?: () => Field[];
}

const CRI = /^(\S+) (stdout|stderr) ([FP])(?: |$)/;
const COMPOSE = /^([a-z][\w.-]*[-_]\d+|[a-z][\w.-]* ) *\|(?: |$)/;
/** Colours, and the other control sequences of ECMA-48 section 5.4. */
const ESCAPES = /\x1b\[[0-?]*[ -/]*[@-~]/g;

export const withoutEscapes = (text: string) => (text.includes('\x1b') ? text.replace(ESCAPES, '') : text);

export const UNWRAP: Record<Wrapper, (line: string) => Unwrapped | undefined> = {
  docker(line) {
    const { log, stream, time } = parseObject(line) ?? {};
    if (typeof log !== 'string' || typeof stream !== 'string' || typeof time !== 'string') return undefined;
    const stamp = stampAt(time, 0, 'iso');
    if (!stamp) return undefined;
    const isPartial = !log.endsWith('\n');
    return {
      text: isPartial ? log : log.slice(0, log.endsWith('\r\n') ? -2 : -1),
      stamp,
      source: stream,
      // Docker cuts at 16 kB. Collectors that write the same form trim every line's ending.
      isPartial: isPartial && log.length >= 4096,
      fields: () => membersOf(line).filter(([name]) => name !== 'log' && name !== 'time'),
    };
  },
  cri(line) {
    const [header, time = '', source = '', tag] = CRI.exec(line) ?? [];
    const stamp = stampAt(time, 0, 'iso');
    if (!header || !stamp) return undefined;
    const text = line.slice(header.length);
    return { text, stamp, source, isPartial: tag === 'P', fields: () => [textField('stream', source)] };
  },
  compose(coloured) {
    const line = withoutEscapes(coloured);
    const [header, service = ''] = COMPOSE.exec(line) ?? [];
    if (!header) return undefined;
    // With --timestamps, the runtime's time comes first, always with nine decimals.
    const stamp = line.startsWith('Z ', header.length + 29) ? stampAt(line, header.length, 'iso') : undefined;
    const text = line.slice(header.length + (stamp ? stamp.text.length + 1 : 0));
    return { text, stamp, source: service, fields: () => [textField('service', service.trimEnd())] };
  },
};
