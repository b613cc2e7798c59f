import { formatSize } from '~/engine/wording';
import type { Data } from '~/formats/data/model';
import { amountAt, at, listAt, pairsAt, type Part, textAt } from './capture';

export const PHASES = ['blocked', 'dns', 'connect', 'ssl', 'send', 'wait', 'receive'] as const;
export type Phase = (typeof PHASES)[number];

/** A line of the waterfall. Times are in milliseconds. */
export interface Row {
  /** Its place in the file, from 0. */
  entry: number;
  method: string;
  /** 0 where no response came. */
  status: number;
  host: string;
  path: string;
  type: string;
  /** Bytes transferred, or else those of the content. */
  size?: number;
  /** Since the first request. */
  start: number;
  time: number;
  phases: [Phase, number][];
}

export interface Filter {
  /** Words that must all occur. One that starts with "-" must not. */
  text: string;
  /** Looks in headers and text bodies, as well as in the address. */
  isDeep: boolean;
  type: string;
  status: string;
  method: string;
  order: 'start' | 'time' | 'size';
}

const LONGEST_SHOWN = 300;

/** Matched against Chromium's name for the resource, and then against its media type. */
const TYPES: [string, RegExp][] = [
  ['WebSocket', /^websocket$/],
  [
    'Fetch',
    /^(?:xhr|fetch|preflight|eventsource|ping)$|json|[/+]xml(?<!(?:svg|xhtml)\+xml)|event-stream|grpc|protobuf/,
  ],
  ['Document', /^document$|html/],
  ['Script', /script|wasm/],
  ['Style', /^stylesheet$|css/],
  ['Image', /^image/],
  ['Font', /font/],
  ['Media', /^(?:media|audio|video)/],
];

function typeOf(entry: Data, status: number): string {
  const names = [
    status === 101 ? 'websocket' : textAt(entry, '_resourceType'),
    textAt(entry, 'response', 'content', 'mimeType'),
  ];
  return names.flatMap((name) => TYPES.filter(([, pattern]) => pattern.test(name.toLowerCase())))[0]?.[0] ?? 'Other';
}

/** HAR 1.2 counts `ssl` inside `connect`. Firefox counts it apart, which its total shows. */
function phasesOf(entry: Data): [Phase, number][] {
  const of = (phase: Phase) => amountAt(entry, 'timings', phase) ?? 0;
  const sum = PHASES.reduce((total, phase) => total + of(phase), 0);
  const isApart = of('ssl') > of('connect') || Math.abs(sum - (amountAt(entry, 'time') ?? 0)) < of('ssl') / 2;
  return PHASES.map((phase): [Phase, number] => [
    phase,
    phase === 'connect' && !isApart ? of(phase) - of('ssl') : of(phase),
  ]).filter(([, time]) => time > 0);
}

export function rowsOf(entries: Data[]): Row[] {
  const starts = entries.map((entry) => Date.parse(textAt(entry, 'startedDateTime')));
  const first = starts.reduce((least, start) => (start < least ? start : least), Infinity);
  return entries.map((entry, index) => {
    const response = at(entry, 'response');
    const url = textAt(entry, 'request', 'url').slice(0, LONGEST_SHOWN);
    const [, host = '', path = ''] = /^(?:[a-z]+:\/\/(?:[^/?#]*@)?([^/?#]*))?(.*)/is.exec(url) ?? [];
    const status = amountAt(response, 'status') ?? 0;
    const phases = phasesOf(entry);
    return {
      entry: index,
      method: textAt(entry, 'request', 'method').slice(0, 20),
      status,
      host,
      path: path || '/',
      type: typeOf(entry, status),
      size:
        amountAt(response, '_transferSize') ?? amountAt(response, 'bodySize') ?? amountAt(response, 'content', 'size'),
      start: (starts[index] ?? first) - first || 0,
      time: amountAt(entry, 'time') ?? phases.reduce((sum, [, time]) => sum + time, 0),
      phases,
    };
  });
}

export function statusClassOf({ status }: Row): string {
  return status === 0 ? 'No response' : `${Math.floor(status / 100)}xx`;
}

function contentsOf(entry: Part): string[] {
  return [
    ...['request', 'response'].flatMap((side) => pairsAt(entry, side, 'headers').map((pair) => pair.join(': '))),
    textAt(entry, 'request', 'postData', 'text'),
    textAt(entry, 'response', 'content', 'encoding') ? '' : textAt(entry, 'response', 'content', 'text'),
    ...listAt(entry, '_webSocketMessages').map((message) => textAt(message, 'data')),
  ];
}

export function select(rows: Row[], entries: Data[], { text, isDeep, type, status, method, order }: Filter): Row[] {
  const words = (text.match(/\S+/g) ?? []).map((word) => {
    const isWanted = !/^-./.test(word);
    return { isWanted, pattern: new RegExp(word.slice(isWanted ? 0 : 1).replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'), 'i') };
  });
  function hasWords({ entry }: Row): boolean {
    const texts = [textAt(entries[entry], 'request', 'url'), ...(isDeep ? contentsOf(entries[entry]) : [])];
    return words.every(({ isWanted, pattern }) => texts.some((each) => pattern.test(each)) === isWanted);
  }
  return rows
    .filter((row) => (!type || row.type === type) && (!method || row.method === method))
    .filter((row) => (!status || statusClassOf(row) === status) && (words.length === 0 || hasWords(row)))
    .sort((left, right) => (order === 'start' ? left.start - right.start : (right[order] ?? 0) - (left[order] ?? 0)));
}

export function formatTime(milliseconds: number): string {
  if (milliseconds < 999.5) return `${Number(milliseconds.toFixed(milliseconds < 10 ? 1 : 0))} ms`;
  const seconds = milliseconds / 1000;
  return seconds < 120 ? `${Number(seconds.toFixed(2))} s` : `${Number((seconds / 60).toFixed(1))} min`;
}

export const describeSize = (size: number | undefined) =>
  size === undefined ? '' : formatSize(size).replace(/bytes?/, 'B');
