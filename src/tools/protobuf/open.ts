import type { Bytes } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { readMessages } from './frames';
import type { Settings } from './options';
import type { MessageType, Schema } from './schema/types';
import { readSpelled } from './spelling';

export interface Opened {
  messages: Bytes[];
  schema?: Schema;
  type?: MessageType;
}

/** Takes the input's layers off, and finds the type of its messages. */
export async function openMessages(input: Bytes, settings: Settings, context: Context): Promise<Opened> {
  const name = settings.message.trim();
  const hasSchema = name !== '' || /\S/.test(settings.schema);
  const schema = hasSchema ? (await import('./schema/link')).readSchema(settings.schema, context.warn) : undefined;
  const messages = await readMessages(readSpelled(input, settings.encoding, context), settings.framing, context);
  const type = schema && (await import('./schema/choose')).chooseType(schema, name, messages, context);
  return { messages, schema, type };
}
