import {
  type Alias,
  Composer,
  CST,
  type Document,
  isAlias,
  isMap,
  isPair,
  isScalar,
  isSeq,
  Lexer,
  type Node,
  type Pair,
  Parser,
  type Scalar,
  type YAMLError,
} from 'yaml';
import { checkSize } from '~/engine/limits';
import { formatCount, quote } from '~/engine/wording';
import { DUPLICATE_KEY, type Losses } from '../data/losses';
import { type RichData, type RichObject, withoutSpecials } from '../data/rich-data';
import type { ValueBudget } from '../data/value-budget';
import { writeJson } from '../json/write';
import { faultAt } from '../text/text-fault';
import { isTyped, resolvePlain, TYPED_KEY, YAML_NESTING } from './scalars';

/** The package's syntax trees for a document of this size take about a gigabyte. */
const MOST_DOCUMENT_BYTES = 10_000_000;
const MOST_ALIASED_VALUES = 2_000_000;
const MOST_ALIASED_CHARACTERS = 50_000_000;
const TOO_DEEP = `The YAML is nested deeper than the limit of ${YAML_NESTING} levels.`;

// The failsafe schema leaves each scalar as its text, so no digit is lost. The package's check for repeated keys
// takes quadratic time, and so does its search for anchors, so both are done here.
const OPTIONS = { schema: 'failsafe', uniqueKeys: false, merge: false, resolveKnownTags: false } as const;
const CORE_TAG = /^(?:!|tag:yaml\.org,2002:(?:str|map|seq|merge))$/;
const TYPE_TAG = /^tag:yaml\.org,2002:(?:int|float|bool|null)$/;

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
    if (node.tag && !CORE_TAG.test(node.tag) && !TYPE_TAG.test(node.tag)) {
      this.losses.add('Tags were left out, and their values kept');
    }
    if (isScalar(node)) return this.scalar(node);
    this.budget.addCollection();
    if (isMap(node)) return this.mapping(node.items);
    return node.items.map((item, index) => this.member(index, item));
  }

  private scalar(node: Scalar): RichData {
    const source = node.source ?? '';
    this.built.characters += source.length;
    if (!node.tag) return node.type === 'PLAIN' ? resolvePlain(source, this.losses) : source;
    if (!TYPE_TAG.test(node.tag)) return source;
    if (!isTyped(source)) this.losses.add('A value does not fit its tag, and was kept as text');
    return resolvePlain(source, this.losses);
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
          if (!(source instanceof Map)) this.refuse('A merge key takes a mapping, or a list of mappings.', keyNode);
          for (const [key, item] of source) if (!members.has(key)) members.set(key, item);
        }
        continue;
      }

      const key = this.key(keyNode);
      if (own.has(key)) this.losses.within([key], () => this.losses.add(DUPLICATE_KEY));
      own.add(key);
      members.set(key, this.member(key, value));
    }
    return members;
  }

  private key(node: unknown): string {
    const data = isScalar(node) && !node.anchor && !node.tag ? undefined : this.build(node);
    if (typeof data === 'string') return data;

    const key = isScalar(node) ? (node.source ?? '') : writeJson(withoutSpecials(data ?? null, this.losses), '');
    // A key inside a key is escaped again at each level, which doubles its length.
    if (!isScalar(node)) checkSize(key.length, MOST_DOCUMENT_BYTES, 'A key');
    this.built.characters += key.length;
    if (!isScalar(node) || (node.type === 'PLAIN' && isTyped(key))) {
      this.losses.within([key], () => this.losses.add(TYPED_KEY));
    }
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

function explain({ code, message }: YAMLError): string {
  if (code === 'RESOURCE_EXHAUSTION') return TOO_DEEP;
  if (code === 'TAB_AS_INDENT') return 'YAML cannot be indented with tabs. Use spaces.';
  const isColon = code === 'BLOCK_AS_IMPLICIT_KEY' || code === 'MULTILINE_IMPLICIT_KEY';
  return `${message.slice(0, 200)}.${isColon ? ' Check the indentation, and quote text that holds ": ".' : ''}`;
}

/** Drives the parser token by token, to note comments and to refuse deep nesting before any tree is complete. */
function* tokensOf(text: string, comments: number[]): Generator<CST.Token> {
  const parser = new Parser();
  let isScalarText = false;
  for (const lexeme of new Lexer().lex(text)) {
    if (!isScalarText && lexeme.startsWith('#')) comments.push(parser.offset);
    isScalarText = lexeme === CST.SCALAR;
    yield* parser.next(lexeme);
    // Beside the collections, the stack holds the document and a scalar.
    if (parser.stack.length > YAML_NESTING + 2) throw faultAt(text, parser.offset, TOO_DEEP);
  }
  yield* parser.end();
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

/** Every document of any YAML 1.2 stream. */
export function readFullYaml(source: string, losses: Losses, budget: ValueBudget): RichData[] {
  // The package does not take a lone CR for the line break that it is.
  const text = source.replace(/\r(?!\n)/g, '\n');
  checkDocumentSizes(text);
  const comments: number[] = [];
  let passed = 0;
  const passComments = (end: number) => {
    for (; (comments[passed] ?? Infinity) < end; passed++) losses.addComment();
  };

  const aliased = { values: 0, characters: 0 };
  const build = ({ errors: [error], contents, directives }: Document.Parsed) => {
    if (error) throw faultAt(text, error.pos[0], explain(error));
    if (directives.yaml.version === '1.1') losses.add('A document that declares YAML 1.1 was read as 1.2');
    return new Builder(text, losses, budget, aliased, passComments).build(contents);
  };

  const documents: RichData[] = [];
  for (const parsed of new Composer(OPTIONS).compose(tokensOf(text, comments), true, text.length)) {
    const isFirstOfOne = documents.length === 0 && !/\S/.test(text.slice(parsed.range[2]));
    documents.push(isFirstOfOne ? build(parsed) : losses.within([documents.length], () => build(parsed)));
  }
  passComments(Infinity);
  return documents;
}
