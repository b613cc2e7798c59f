import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { type Outcome, toOutcome } from '~/engine/outcome';
import { readAs, toValue } from '~/engine/values';
import type { Description } from '~/formats/crypto/describe';
import { readNow } from '~/formats/date/now';
import { declaredCharset } from '~/formats/xml/charset';
import { parseXml } from '~/formats/xml/parse';
import { chooseCarrier, decodeCarrier, listCarriers, nameOfCarrier, writeDecoded } from './decode';
import type { Decoded } from './model';
import { entitySections, messageSections, type Section } from './sections';
import { indent } from './tree';
import { type Finding, findingsOf } from './findings';
import { nameOfType } from './words';

export type Layout = 'summary' | 'certificates' | 'indented' | 'exact';

interface Request {
  input: string | Blob;
  now: string;
  which: number | undefined;
  layout: Layout;
}

export interface Shown {
  layout: Layout;
  title: string;
  /** The messages of the input, or the entities of metadata. */
  choices: { label: string; names: string[]; which: number };
  findings: Finding[];
  sections: Section[];
  isCut: boolean;
  certificates: Description[];
  /** The time that was asked for in place of the clock. */
  fixedTime?: number;
  outcome?: Outcome;
}

const MOST_ROWS = 200;
const MOST_CHARACTERS = 5000;

/** As much as a page can draw at once. */
function cutToSize(all: Section[]): Pick<Shown, 'sections' | 'isCut'> {
  let room = MOST_ROWS;
  let isCut = false;
  const cut = (text: string) =>
    text.length > MOST_CHARACTERS ? ((isCut = true), `${text.slice(0, MOST_CHARACTERS)}…`) : text;
  const sections = all.map((section, index) => {
    // The last has the status and the binding, so it keeps some room.
    const rows = section.rows.slice(0, index === all.length - 1 ? Math.max(room, 30) : room);
    room -= rows.length;
    isCut ||= rows.length < section.rows.length;
    return { ...section, rows: rows.map((row) => ({ ...row, label: cut(row.label), value: cut(row.value) })) };
  });
  return { sections: sections.filter(({ rows }) => rows.length > 0), isCut };
}

function outcomeOf(decoded: Decoded, layout: Layout): Promise<Outcome> {
  if (layout === 'summary' || layout === 'certificates')
    return toOutcome({ data: writeDecoded(decoded), format: 'json' });
  const { xml } = decoded;
  return toOutcome({ data: layout === 'indented' && xml ? indent(parseXml(xml).root) : xml, format: 'xml' });
}

export async function decode({ input, now, which, layout }: Request, context: Context): Promise<Shown> {
  const text = await readAs('text', toValue(input), context, declaredCharset);
  const time = await readNow(now, context.warn);
  const carriers = await listCarriers(text);
  const index = chooseCarrier(carriers, which && which <= carriers.length ? which : undefined);
  const carrier = carriers[index];
  if (!carrier) throw new OperationError('There is no SAML message here.');
  const common = { layout, fixedTime: now.trim() ? time : undefined };
  const messages = { label: 'Messages', names: carriers.map(nameOfCarrier), which: index + 1 };

  let decoded: Decoded;
  try {
    // What is encrypted has a verdict of its own here.
    decoded = await decodeCarrier(
      carrier,
      text,
      time,
      (message) => void (message.startsWith('An encrypted') || context.warn(message)),
    );
  } catch (error) {
    if (!(error instanceof OperationError) || carriers.length === 1) throw error;
    const findings: Finding[] = [{ tone: 'fail', title: 'This message cannot be read', detail: error.message }];
    return {
      ...common,
      layout: 'summary',
      title: 'Message',
      choices: messages,
      findings,
      sections: [],
      isCut: false,
      certificates: [],
    };
  }

  const { entities = [], certificates } = decoded;
  const place = which && which <= entities.length ? which : 1;
  const entity = entities[place - 1];
  const names = entities.map(({ entityId = '', name }) => (name ? `${name} · ${entityId}` : entityId));
  return {
    ...common,
    title: nameOfType(decoded.type),
    choices: entities.length > 1 ? { label: 'Entities', names, which: place } : messages,
    findings: findingsOf(decoded, entity),
    ...cutToSize([...(entity ? entitySections(entity) : []), ...messageSections(decoded)]),
    certificates,
    outcome: await outcomeOf(decoded, layout),
  };
}
