import {
  InputData,
  jsonInputForTargetLanguage,
  JSONSchemaTargetLanguage,
  quicktype,
  SwiftTargetLanguage,
  type TargetLanguage,
} from 'quicktype-core';
import { messageOf, OperationError } from '~/engine/errors';
import { readDocument, type Warn } from '../documents';
import { CSharp } from './csharp';
import { Go } from './go';
import { Java } from './java';
import { Kotlin } from './kotlin';
import { Python } from './python';
import { Rust } from './rust';
import { type Integers, sampleOf } from './sample';
import { TypeScript } from './typescript';

interface Target {
  create: (warn: Warn) => TargetLanguage;
  integers: Integers;
  rendererOptions?: object;
}

// quicktype infers and names the types. Each file beside this one mends what it writes for one language.
const TARGETS = {
  typescript: { create: () => new TypeScript(), integers: 'double' },
  go: { create: (warn) => new Go(warn), integers: 'long' },
  python: { create: () => new Python(), integers: 'any' },
  rust: { create: () => new Rust(), integers: 'long' },
  csharp: { create: () => new CSharp(), integers: 'long' },
  java: { create: (warn) => new Java(warn), integers: 'long' },
  swift: { create: () => new SwiftTargetLanguage(), integers: 'long', rendererOptions: { initializers: false } },
  kotlin: { create: () => new Kotlin(), integers: 'long' },
  'json-schema': { create: () => new JSONSchemaTargetLanguage(), integers: 'any' },
} satisfies Record<string, Target>;

/** quicktype builds a schema from plain objects, which lose this key unless it is disguised on the way. */
const PROTO = '"__proto__';

export async function jsonToTypes(text: string, options: { language: keyof typeof TARGETS; name: string }, warn: Warn) {
  const { create, integers, rendererOptions = {} }: Target = TARGETS[options.language];
  const sample = sampleOf(readDocument(text, warn), integers, warn);
  if (/^[[\]]+$/.test(sample)) throw new OperationError('An empty array says nothing of its type. Add an item.');
  const isSchema = options.language === 'json-schema';
  try {
    const lang = create(warn);
    const input = jsonInputForTargetLanguage(lang);
    const samples = [isSchema ? sample.replaceAll(`${PROTO}":`, `${PROTO}\\u0000":`) : sample];
    await input.addSource({ name: options.name.trim() || 'Root', samples });
    const inputData = new InputData();
    inputData.addInput(input);
    // One sample cannot show that a string is an enum, and a "$ref" in it is only data.
    const { lines } = await quicktype({ inputData, lang, rendererOptions, inferEnums: false, ignoreJsonRefs: true });
    const code = lines.join('\n').trim();
    return isSchema ? code.replaceAll(`${PROTO}\\u0000"`, `${PROTO}"`) : code;
  } catch (error) {
    throw new OperationError(`Types cannot be made from this sample: ${messageOf(error)}`);
  }
}
