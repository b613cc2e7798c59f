import { InputData, jsonInputForTargetLanguage, type LanguageName, quicktype } from 'quicktype-core';
import { messageOf, OperationError } from '~/engine/errors';
import { type Data, DataNumber } from '~/formats/data/model';
import { formatPath, type Path } from '~/formats/json/path';
import { writeJson } from '~/formats/json/write';
import { readDocument, type Warn } from './documents';
import { fitsDouble } from './exact';

const MOST_DEPTH = 100;
const MOST_MEMBERS = 20_000;

const TARGETS = {
  typescript: { lang: 'typescript', rendererOptions: { 'just-types': true } },
  go: { lang: 'go', rendererOptions: { 'just-types-and-package': true } },
  python: { lang: 'python', rendererOptions: { 'just-types': true, 'nice-property-names': false } },
  rust: { lang: 'rust', rendererOptions: { 'leading-comments': false, 'integer-type': 'force-i64' } },
  csharp: { lang: 'csharp', rendererOptions: { features: 'attributes-only', namespace: 'Models' } },
  java: { lang: 'java', rendererOptions: { 'just-types': true, package: 'models' } },
  swift: { lang: 'swift', rendererOptions: { initializers: false } },
  kotlin: { lang: 'kotlin', rendererOptions: { framework: 'kotlinx', package: 'models' } },
  'json-schema': { lang: 'schema', rendererOptions: {} },
} satisfies Record<string, { lang: LanguageName; rendererOptions: object }>;

type Language = keyof typeof TARGETS;

const INTEGER = new DataNumber('1');
const FRACTION = new DataNumber('0.5');

/**
 * Reduces a document to one sample of each shape. quicktype then has little to read, and sees `129.00` as a fraction,
 * which `JSON.parse` would have made an integer.
 */
function sampleOf(root: Data, language: Language, warn: Warn): string {
  const isWide = language === 'python' || language === 'json-schema';
  const reported = new Set<string>();

  function standIn(number: DataNumber, path: Path): DataNumber {
    if (/[.e]/i.test(number.spelling)) return FRACTION;
    if (number.spelling.length < 16 || isWide) return INTEGER;
    const isLong =
      number.spelling.length <= 20 && BigInt.asIntN(64, BigInt(number.spelling)) === BigInt(number.spelling);
    const place = formatPath(path).replace(/\[\d+\]/g, '[*]');
    if (!(language === 'typescript' ? fitsDouble(number) : isLong) && !reported.has(place)) {
      reported.add(place);
      warn(`The number at ${place} has more digits than its type holds. Read it as text or as a big integer.`);
    }
    return INTEGER;
  }

  function reduce(data: Data, path: Path): Data {
    if (path.length > MOST_DEPTH) {
      throw new OperationError(`The sample is nested deeper than the limit of ${MOST_DEPTH} levels for types.`);
    }
    if (data instanceof DataNumber) return standIn(data, path);
    if (data instanceof Map) return new Map(Array.from(data, ([key, value]) => [key, reduce(value, [...path, key])]));
    if (!Array.isArray(data)) return typeof data === 'string' ? '' : data === null ? null : true;

    const shapes = new Map<string, Data>();
    data.forEach((item, index) => {
      const shape = reduce(item, [...path, index]);
      shapes.set(writeJson(shape, ''), shape);
    });
    return [...shapes.values()];
  }

  const sample = writeJson(reduce(root, []), '');
  if (sample.split('":', MOST_MEMBERS + 2).length > MOST_MEMBERS + 1) {
    throw new OperationError('The sample’s shapes are over the limit of 20,000 members. Use a smaller sample.');
  }
  return sample;
}

export async function jsonToTypes(text: string, options: { language: Language; name: string }, warn: Warn) {
  const sample = sampleOf(readDocument(text, warn), options.language, warn);
  if (/^[[\]]+$/.test(sample)) throw new OperationError('An empty array says nothing of its type. Add an item.');
  const { lang, rendererOptions } = TARGETS[options.language];
  try {
    const input = jsonInputForTargetLanguage(lang);
    await input.addSource({ name: options.name.trim() || 'Root', samples: [sample] });
    const inputData = new InputData();
    inputData.addInput(input);
    // One sample cannot show that a string is an enum, and a "$ref" in it is only data.
    const { lines } = await quicktype({ inputData, lang, rendererOptions, inferEnums: false, ignoreJsonRefs: true });
    return lines.join('\n').trim();
  } catch (error) {
    throw new OperationError(`Types cannot be made from this sample: ${messageOf(error)}`);
  }
}
