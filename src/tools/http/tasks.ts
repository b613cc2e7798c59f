import { type Outcome, toOutcome } from '~/engine/outcome';
import type { TaskContext } from '~/engine/task';
import type { MediaType } from './media-types';
import type { Status } from './status/find';
import type { UserAgent } from './user-agent/parse';

export interface Request {
  op: string;
  input: string;
  user: string;
  charset: 'utf-8' | 'iso-8859-1';
}

/** One of the lists is filled, or none where only the outcome is shown. */
export interface Found {
  statuses?: Status[];
  mediaTypes?: MediaType[];
  fields?: [label: string, value: string][];
  limits?: string[];
  outcome: Outcome;
}

function fieldsOf({ browser, version, kind, engine, os, osVersion, device, model }: UserAgent): Found['fields'] {
  const title = { browser: 'Browser', library: 'Tool or library', bot: 'Bot', app: 'App' }[kind ?? 'browser'];
  const fields = {
    [title]: browser,
    Version: version,
    Engine: engine,
    System: os,
    'System version': osVersion,
    Device: device,
    Model: model,
  };
  return Object.entries(fields).flatMap(([label, value]) => (value === null ? [] : [[label, value]]));
}

const asText = (data: string) => toOutcome({ data, format: 'text' });

export async function lookUp({ op, input, user, charset }: Request, { warn }: TaskContext): Promise<Found> {
  if (op === 'http-status') {
    const { findStatuses, writeStatuses } = await import('./status/find');
    const statuses = findStatuses(input);
    return { statuses, outcome: await asText(writeStatuses(statuses, 'text')) };
  }
  if (op === 'media-type') {
    const { findMediaTypes, writeMediaTypes } = await import('./media-types');
    const mediaTypes = findMediaTypes(input);
    return { mediaTypes, outcome: await asText(writeMediaTypes(mediaTypes, 'text')) };
  }
  if (op === 'user-agent-parse') {
    const { parseUserAgents, writeUserAgents } = await import('./user-agent/parse');
    const agents = parseUserAgents(input);
    const outcome = await toOutcome({ data: writeUserAgents(agents), format: 'json' });
    const [only] = agents;
    return only && agents.length === 1 ? { fields: fieldsOf(only), limits: only.limits, outcome } : { outcome };
  }

  const { decodeBasic, encodeBasic, writeCredentials } = await import('./basic');
  if (op === 'basic-auth') {
    const made = encodeBasic(input, { user, charset }, warn);
    const header = `Authorization: ${made.value}`;
    return {
      fields: Object.entries({ Header: header, Value: made.value, User: made.user }),
      outcome: await asText(header),
    };
  }
  const read = decodeBasic(input, warn);
  return {
    fields: Object.entries({ User: read.user, Password: read.password ?? '' }),
    outcome: await asText(writeCredentials(read, 'text')),
  };
}
