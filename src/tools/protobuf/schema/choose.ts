import type { Bytes } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { showGuess } from '~/engine/guess';
import { quote } from '~/engine/wording';
import { survey } from '../survey';
import type { MessageType, Schema } from './types';

const FIELDS_TRIED = 2000;
const MESSAGES_TRIED = 8;
const MOST_OFFERED = 3;

/** The schema's own types, likeliest first: by fit, and then those that no other type holds. */
function rank({ messages }: Schema, samples: Bytes[]) {
  const own = [...messages.values()].filter(({ isBuiltIn }) => !isBuiltIn);
  const held = new Set(
    own.flatMap((type) => [...type.fields.values()].map(({ message }) => message !== type && message)),
  );
  const tried = own.map((type) => {
    const surveys = samples.slice(0, MESSAGES_TRIED).map((bytes) => survey(bytes, type, FIELDS_TRIED));
    const known = surveys.reduce((sum, one) => sum + one.known, 0);
    const misfits = surveys.reduce((sum, one) => sum + one.misfits, 0);
    const faults = surveys.filter(({ fault }) => fault).length;
    // A fault counts as one misfit, so that damage deep in the right type is reported, and not hidden by a wrong type.
    const share = (misfits + faults) / Math.max(1, known + misfits + faults);
    return { type, known, share, isHeld: Number(held.has(type)) };
  });
  return tried.sort((a, b) => a.share - b.share || b.known - a.known || a.isHeld - b.isHeld);
}

function findNamed(schema: Schema, spelled: string, samples: Bytes[]): MessageType {
  const name = spelled.replace(/^.*\/|^\./, '');
  const ending = [...schema.messages.values()].filter((type) => type.name.endsWith(`.${name}`));
  const own = ending.filter(({ isBuiltIn }) => !isBuiltIn);
  const matches = own.length > 0 ? own : ending;
  const found = schema.messages.get(name) ?? (matches.length === 1 ? matches[0] : undefined);
  if (found) return found;

  const offered = (matches.length > 0 ? matches : rank(schema, samples).map(({ type }) => type)).slice(0, MOST_OFFERED);
  const advice = offered.length > 0 ? `Try ${offered.map((type) => type.name).join(' or ')}.` : 'Add its .proto file.';
  const problem = matches.length > 0 ? 'More than one message is' : 'No message is';
  throw new OperationError(`${problem} named ${quote(name, 200)}. ${advice}`, {
    option: 'message',
    fixes: offered.map((type) => ({ label: `Read as ${type.name}`, config: { message: type.name } })),
  });
}

/** The type that is named, in full or by its last parts, or else the one that fits best. */
export function chooseType(schema: Schema, name: string, samples: Bytes[], context: Context): MessageType {
  if (name !== '') {
    const type = findNamed(schema, name, samples);
    context.note('Message', type.name);
    return type;
  }
  const [best, ...others] = rank(schema, samples);
  if (!best) throw new OperationError('The schema defines no message.', { option: 'schema' });
  // Any message fits a type that takes it as one field of bytes, so a rival must explain much of it too.
  const rivals = others
    .filter(({ share, known }) => share === best.share && known * 2 >= best.known)
    .slice(0, MOST_OFFERED);
  showGuess(
    context,
    'Message (guessed)',
    best.type,
    rivals.map(({ type }) => ({ name: type.name, config: { message: type.name } })),
  );
  return best.type;
}
