import { boolean, choice, text, type Values } from '~/engine/options';

export const options = {
  schema: text({
    label: 'Schema',
    help: 'A .proto file, or several, each after a line such as "==> order.proto <==". Without one, fields go by number.',
    document: 'text',
    takesMany: true,
  }),
  message: text({ label: 'Message', help: 'The name of the message type. Empty guesses it.', placeholder: 'Guess' }),
  encoding: choice({
    label: 'Input',
    choices: [
      ['auto', 'Auto'],
      ['bytes', 'Bytes'],
      ['hex', 'Hex'],
      ['base64', 'Base64'],
    ],
  }),
  format: choice({
    label: 'Output',
    help: 'JSON, or the text format as protoc prints it.',
    choices: [
      ['json', 'JSON'],
      ['text', 'protoc'],
    ],
  }),
  framing: choice({
    label: 'Framing',
    help: 'What stands before each message: nothing, a gRPC header, or its length as a varint.',
    choices: [
      ['auto', 'Auto'],
      ['none', 'None'],
      ['grpc', 'gRPC'],
      ['delimited', 'Length-delimited'],
    ],
    advanced: true,
  }),
  prefer: choice({
    label: 'Prefer',
    help: 'How to read a field with no schema that is both a valid message and likely text. protoc takes the message.',
    choices: [
      ['message', 'Message'],
      ['text', 'Text'],
    ],
    advanced: true,
  }),
  readings: boolean({
    label: 'Every reading',
    help: 'Give each value with no schema in every type that fits it.',
    when: { format: ['json'] },
    advanced: true,
  }),
};

export type Settings = Values<typeof options>;
