import {
  type Alias,
  Composer,
  type Document,
  isAlias,
  isMap,
  isPair,
  isScalar,
  isSeq,
  type Node,
  type Pair,
  type Scalar,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import { checkSize } from '~/engine/limits';
import { formatCount, quote } from '~/engine/wording';
import { DUPLICATE_KEY, Losses } from '../data/losses';
import { type RichData, type RichObject, Special, withoutSpecials } from '../data/rich-data';
import type { ValueBudget } from '../data/value-budget';
import { writeJson } from '../json/write';
import { faultAt } from '../text/text-fault';
import { PlainScalars, TYPED_KEY, YAML_NESTING, type YamlReading } from './scalars';
import { isBare, markBare, Tagged } from './spellings';
import { applyTag, TEXT_TAG, TYPE_TAG } from './tags';
import { faultOf, TOO_DEEP, tokensOf } from './tokens';

/** The package's syntax trees for a document of this size take about a gigabyte. */
const MOST_DOCUMENT_BYTES = 10_000_000;
const MOST_ALIASED_VALUES = 2_000_000;
const MOST_ALIASED_CHARACTERS = 50_000_000;

// The failsafe schema leaves each scalar as its text, so no digit is lost. The package's check for repeated keys
// takes quadratic time, and so does its search for anchors, so both are done here.
const OPTIONS = { schema: 'failsafe', uniqueKeys: false, merge: false, resolveKnownTags: false } as const;

interface Weight {
  values: number;
  characters: number;
}

interface Anchor extends Weight {
  data: RichData;
  height: number;
}

/** Turns one document's nodes into data, in the order of the source. */
class Builder {
  /** An anchor has no entry of its own until its node is complete. */
  private readonly anchors = new Map<string, Anchor | undefined>();
  private readonly built: Weight = { values: 0, characters: 0 };
  private deepest = 0;

  constructor(
    private readonly text: string,
    private readonly losses: Losses,
    private readonly budget: ValueBudget,
    private readonly scalars: PlainScalars,
    private readonly aliased: Weight,
    private readonly passComments: (end: number) => void,
  ) {}

  build(node: unknown): RichData {
    if (isAlias(node)) return this.alias(node);
    if (isPair(node)) return this.mapping([node]);
    if (!isScalar(node) && !isSeq(node) && !isMap(node)) return null;
    if (!node.anchor) return this.content(node);

    const { values, characters } = this.built;
    const outer = this.deepest;
    this.deepest = this.losses.depth;
    this.anchors.set(node.anchor, undefined);
    const data = this.content(node);
    if (!this.anchors.get(node.anchor)) {
      const weight = { values: this.built.values - values, characters: this.built.characters - characters };
      this.anchors.set(node.anchor, { data, ...weight, height: this.deepest - this.losses.depth });
    }
    this.deepest = Math.max(outer, this.deepest);
    return data;
  }

  private content(node: Exclude<Node, Alias>): RichData {
    this.built.values++;
    this.budget.addValues();
    this.reach(this.losses.depth + (isScalar(node) ? 0 : 1), node);
    const data = isScalar(node) ? this.scalar(node) : this.collection(node);
    return node.tag ? applyTag(node.tag, data, this.losses, this.scalars.reading.isRewrite) : data;
  }

  private collection(node: YAMLMap | YAMLSeq): RichData {
    this.budget.addCollection();
    return isMap(node) ? this.mapping(node.items) : node.items.map((item, index) => this.member(index, item));
  }

  private scalar({ source = '', tag, type }: Scalar): RichData {
    this.built.characters += source.length;
    const { isRewrite } = this.scalars.reading;
    if (!tag || (isRewrite && !TEXT_TAG.test(tag))) return type === 'PLAIN' ? this.plain(source, tag) : source;
    if (!TYPE_TAG.test(tag)) return source;

    const data = this.scalars.value(source);
    if (typeof data === 'string') this.losses.add('A value does not fit its tag, and was kept as text');
    return data;
  }

  /** A tag with nothing after it is given empty text, not null. */
  private plain(source: string, tag: string | undefined): RichData {
    return tag && source === '' ? new Special('plain', '') : this.scalars.value(source);
  }

  private member(key: string | number, node: unknown): RichData {
    this.losses.enter(key);
    const data = this.build(node);
    if (isScalar(node) || isAlias(node)) this.passComments(node.range?.[2] ?? 0);
    this.losses.leave();
    return data;
  }

  private mapping(pairs: Pair[]): RichObject {
    const members: RichObject = new Map();
    const own = new Set<string>();
    for (const { key: keyNode, value } of pairs) {
      const isPlain = isScalar(keyNode) && keyNode.type === 'PLAIN' && !keyNode.tag?.endsWith('str');
      if (isPlain && keyNode.source === '<<') {
        const merged = this.member('<<', value);
        const sources = Array.isArray(merged) ? merged : [merged];
        for (const source of sources) {
          if (!(source instanceof Map) || source instanceof Tagged)
            this.refuse('A merge key takes a mapping, or a list of mappings.', keyNode);
          for (const [key, item] of source) {
            if (members.has(key)) continue;
            members.set(key, item);
            if (isBare(source, key)) markBare(members, key);
          }
        }
        continue;
      }

      const key = this.key(keyNode, members);
      if (own.has(key)) this.losses.within([key], () => this.losses.add(DUPLICATE_KEY));
      own.add(key);
      members.set(key, this.member(key, value));
    }
    return members;
  }

  private key(node: unknown, members: RichObject): string {
    const data = isScalar(node) && !node.anchor && !node.tag ? undefined : this.build(node);
    if (typeof data === 'string') return data;

    const spelled = isScalar(node) ? (node.source ?? '') : data instanceof Special ? data.text : undefined;
    const key = spelled ?? writeJson(withoutSpecials(data ?? null, new Losses()), '');
    // A key inside a key is escaped again at each level, which doubles its length.
    if (!isScalar(node)) checkSize(key.length, MOST_DOCUMENT_BYTES, 'A key');
    this.built.characters += key.length;
    this.losses.enter(key);
    if (!isScalar(node) || node.tag || (key === '' && node.type === 'PLAIN')) this.losses.add(TYPED_KEY);
    else if (node.type === 'PLAIN') this.scalars.key(members, key);
    this.losses.leave();
    return key;
  }

  private alias(node: Alias): RichData {
    const anchor = this.anchors.get(node.source);
    if (!anchor) {
      const fault = this.anchors.has(node.source) ? 'stands inside the value that it names' : 'has no anchor before it';
      this.refuse(`The alias ${quote(`*${node.source}`)} ${fault}.`, node);
    }
    for (const weight of [this.built, this.aliased]) {
      weight.values += anchor.values;
      weight.characters += anchor.characters;
    }
    if (this.aliased.values > MOST_ALIASED_VALUES) {
      this.refuse(`The aliases expand past the limit of ${formatCount(MOST_ALIASED_VALUES)} values.`, node);
    }
    if (this.aliased.characters > MOST_ALIASED_CHARACTERS) {
      this.refuse(`The aliases expand past the limit of ${formatCount(MOST_ALIASED_CHARACTERS)} characters.`, node);
    }
    this.reach(this.losses.depth + anchor.height, node);
    return anchor.data;
  }

  private reach(depth: number, node: Node): void {
    if (depth > YAML_NESTING) this.refuse(TOO_DEEP, node);
    this.deepest = Math.max(this.deepest, depth);
  }

  private refuse(message: string, node: Node): never {
    throw faultAt(this.text, node.range?.[0] ?? 0, message);
  }
}

function checkDocumentSizes(text: string): void {
  let start = 0;
  for (const { index } of text.matchAll(/(?<=\n)---(?=\s)|$/g)) {
    checkSize(
      index - start,
      MOST_DOCUMENT_BYTES,
      'A YAML document that has a mistake, anchors, tags or other rare syntax',
    );
    start = index;
  }
}

/** Every document of any YAML stream. */
export function readFullYaml(source: string, losses: Losses, budget: ValueBudget, reading?: YamlReading): RichData[] {
  // The package does not take a lone CR for the line break that it is.
  const text = source.replace(/\r(?!\n)/g, '\n');
  checkDocumentSizes(text);
  const comments: number[] = [];
  let passed = 0;
  const passComments = (end: number) => {
    for (; (comments[passed] ?? Infinity) < end; passed++) losses.addComment();
  };

  const scalars = new PlainScalars(losses, reading);
  const aliased = { values: 0, characters: 0 };
  const build = ({ errors: [error], contents, directives }: Document.Parsed) => {
    if (error) throw faultOf(text, error);
    if (directives.yaml.version === '1.1') {
      if (reading?.isRewrite) losses.add('The line that declares YAML 1.1 was left out');
      else if (reading?.version !== '1.1')
        losses.add('A document that declares YAML 1.1 was read as 1.2', scalars.offers);
    }
    return new Builder(text, losses, budget, scalars, aliased, passComments).build(contents);
  };

  const documents: RichData[] = [];
  for (const parsed of new Composer(OPTIONS).compose(tokensOf(text, comments), true, text.length)) {
    const isFirstOfOne = documents.length === 0 && !/\S/.test(text.slice(parsed.range[2]));
    documents.push(isFirstOfOne ? build(parsed) : losses.within([documents.length], () => build(parsed)));
  }
  passComments(Infinity);
  return documents;
}
