import type { Context } from '~/engine/context';
import { messageOf, OperationError } from '~/engine/errors';
import { formatCount, quote } from '~/engine/wording';
import { type Data, DataNumber } from '~/formats/data/model';
import { childrenOf, readDocument, type Warn, writeList } from '../documents';
import { compareNumbers, compareStrings, countCodePoints, isEqual } from '~/formats/data/exact';
import { parsePath } from './parse';
import type { Expression, Query, Selector } from './syntax';

/** Descendant segments multiply, so a short path can ask for more than any machine gives. */
const MOST_STEPS = 100_000_000;
const MOST_MATCHES = 10_000_000;

/** An escape, a character class, or one character. */
const PATTERN_PART = /\\[pP]\{\w+\}|\\.|\[(?:\\.|[^\]\\])*\]|\(\?|[*+?}]\?|./gsu;
/** What JavaScript allows and I-Regexp (RFC 9485) does not. */
const FOREIGN_PART = /^(?:\(\?|[*+?}]\?)$|^(?:[^\\]|\\[^\w])*\\[^\Wnrtp]/i;

function toRegExp(pattern: string, isWhole: boolean): RegExp | undefined {
  const parts = pattern.match(PATTERN_PART) ?? [];
  if (parts.some((part) => FOREIGN_PART.test(part))) return undefined;
  const source = parts.map((part) => (part === '.' ? '[^\\n\\r]' : part === '\\-' ? '-' : part)).join('');
  try {
    const anywhere = new RegExp(source, 'u');
    return isWhole ? new RegExp(`^(?:${source})$`, 'u') : anywhere;
  } catch (error) {
    // A pattern that is only too large for the engine is still an I-Regexp.
    if (/too (large|big|many|much)|stack overflow/i.test(messageOf(error).slice(-50))) throw error;
    return undefined;
  }
}

/** Section 2.3.4.2.2. */
function* slice(items: Data[], { start, end, step = 1 }: Selector & { kind: 'slice' }): Iterable<Data> {
  const [lowest, highest] = step > 0 ? [0, items.length] : [-1, items.length - 1];
  const bound = (index: number) => Math.min(Math.max(index < 0 ? items.length + index : index, lowest), highest);
  const from = start === undefined ? (step > 0 ? lowest : highest) : bound(start);
  const to = end === undefined ? (step > 0 ? highest : lowest) : bound(end);
  for (let index = from; (to - index) * step > 0; index += step) yield items[index] ?? null;
}

function isLess(one: Data | undefined, other: Data | undefined): boolean {
  if (one instanceof DataNumber && other instanceof DataNumber) return compareNumbers(one, other) < 0;
  return typeof one === 'string' && typeof other === 'string' && compareStrings(one, other) < 0;
}

function compare(left: Data | undefined, operator: string, right: Data | undefined): boolean {
  if (operator === '!=') return !isEqual(left, right);
  if (operator.endsWith('=') && isEqual(left, right)) return true;
  return operator.startsWith('<') ? isLess(left, right) : operator.startsWith('>') && isLess(right, left);
}

function lengthOf(value: Data | undefined): number | undefined {
  if (typeof value === 'string') return countCodePoints(value);
  return value instanceof Map ? value.size : Array.isArray(value) ? value.length : undefined;
}

class Evaluation {
  private steps = 0;
  private readonly patterns = new Map<string, RegExp | undefined>();
  /** A query from the root gives the same nodes for every item that a filter tests. */
  private readonly fromRoot = new Map<Query, Data[]>();

  constructor(
    private readonly root: Data,
    private readonly warn: Warn,
  ) {}

  nodes(query: Query, current: Data): Data[] {
    const known = query.isRelative ? undefined : this.fromRoot.get(query);
    if (known) return known;

    let nodes = [query.isRelative ? current : this.root];
    for (const { isDescendant, selectors } of query.segments) {
      const found: Data[] = [];
      const visit = (node: Data): void => {
        if (++this.steps > MOST_STEPS) this.refuse(`${formatCount(MOST_STEPS)} steps`);
        for (const selector of selectors) {
          this.select(selector, node, found);
          if (found.length > MOST_MATCHES) this.refuse(`${formatCount(MOST_MATCHES)} matches`);
        }
        if (isDescendant) for (const child of childrenOf(node)) visit(child);
      };
      nodes.forEach(visit);
      nodes = found;
    }
    if (!query.isRelative) this.fromRoot.set(query, nodes);
    return nodes;
  }

  private select(selector: Selector, node: Data, found: Data[]): void {
    let one: Data | undefined;
    if (selector.kind === 'name') one = node instanceof Map ? node.get(selector.name) : undefined;
    else if (selector.kind === 'index') one = Array.isArray(node) ? node.at(selector.index) : undefined;
    else if (selector.kind === 'slice')
      for (const item of Array.isArray(node) ? slice(node, selector) : []) found.push(item);
    else {
      for (const child of childrenOf(node)) {
        this.steps++;
        if (selector.kind === 'wildcard' || this.holds(selector.test, child)) found.push(child);
      }
    }
    if (one !== undefined) found.push(one);
  }

  private holds(test: Expression, current: Data): boolean {
    switch (test.kind) {
      case 'query':
        return this.nodes(test, current).length > 0;
      case 'and':
        return test.operands.every((operand) => this.holds(operand, current));
      case 'or':
        return test.operands.some((operand) => this.holds(operand, current));
      case 'not':
        return !this.holds(test.operand, current);
      case 'group':
        return this.holds(test.operand, current);
      case 'compare':
        return compare(this.valueOf(test.left, current), test.operator, this.valueOf(test.right, current));
      case 'call': {
        const [text, pattern] = test.operands.map((operand) => this.valueOf(operand, current));
        return typeof text === 'string' && typeof pattern === 'string' && this.matches(test.name, text, pattern);
      }
      default:
        return false;
    }
  }

  /** `undefined` is the RFC's "Nothing". */
  private valueOf(expression: Expression | undefined, current: Data): Data | undefined {
    if (expression?.kind === 'literal') return expression.value;
    if (expression?.kind === 'query') {
      const nodes = this.nodes(expression, current);
      return nodes.length === 1 ? nodes[0] : undefined;
    }
    if (expression?.kind !== 'call') return undefined;

    const [operand] = expression.operands;
    if (expression.name === 'value') return this.valueOf(operand, current);
    const isCount = expression.name === 'count' && operand?.kind === 'query';
    const size = isCount ? this.nodes(operand, current).length : lengthOf(this.valueOf(operand, current));
    return size === undefined ? undefined : new DataNumber(String(size));
  }

  private matches(name: string, text: string, pattern: string): boolean {
    try {
      return this.compile(name, pattern)?.test(text) ?? false;
    } catch {
      const message = `The pattern ${quote(pattern)} is too large, or repeats a group too often in a long text.`;
      throw new OperationError(message, { option: 'path' });
    }
  }

  private compile(name: string, pattern: string): RegExp | undefined {
    const key = `${name} ${pattern}`;
    if (!this.patterns.has(key)) {
      const compiled = toRegExp(pattern, name === 'match');
      this.patterns.set(key, compiled);
      if (!compiled) {
        this.warn(`${quote(pattern)} is not an I-Regexp (RFC 9485), so it matches nothing. Write [0-9] for \\d.`);
      }
    }
    return this.patterns.get(key);
  }

  private refuse(limit: string): never {
    throw new OperationError(`The path is over the limit of ${limit}. Use fewer ".." segments.`, { option: 'path' });
  }
}

/** The values that a JSONPath selects, as a JSON array. */
export function queryJson(text: string, path: string, { warn, note }: Context): string {
  const query = parsePath(path);
  const root = readDocument(text, warn);
  const nodes = new Evaluation(root, warn).nodes(query, root);
  note('Matches', formatCount(nodes.length));
  return writeList(nodes);
}
