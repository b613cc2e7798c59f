import { formatCount, plural, quote } from '~/engine/wording';
import type { Data, DataObject } from '~/formats/data/model';
import type { Path } from '~/formats/json/path';
import { excerpt } from '../documents';
import { assertions, breaksFormat, countOf, listOf, matches } from './assertions';
import { DraftKeywords } from './keywords';
import { type Draft, isLegacy, refuseSchema, type Registry, type Resource } from './registry';
import { Verdict } from './verdict';

// Written by hand because the validators that run without `eval` compare numbers as doubles.

/** Nested `allOf` and `anyOf` can double the work at each level. */
const MOST_STEPS = 50_000_000;
/** Schemas applied to one value, one inside another. More than this can only be a loop. */
const MOST_CHAINED = 200;

const membersOf = (value: Data | undefined): DataObject => (value instanceof Map ? value : new Map<string, Data>());

const isNullable = (schema: DataObject) => (schema.get('nullable') ?? schema.get('x-nullable')) === true;

export class Validator {
  /** Where a value broke a `format` that was not enforced. */
  firstLooseFormat: Path | undefined;
  /** Where OpenAPI's `nullable` made the difference for a null, or would have. */
  firstNullable: Path | undefined;
  /** Where a null broke a `nullable` schema by another keyword than its `type`. */
  firstRefusedNull: Path | undefined;
  /** Where a value broke a keyword that a `$ref` beside it hides. */
  firstHidden: { keyword: string; path: Path } | undefined;
  /** The regular expressions that were applied. */
  readonly patterns = new Set<string>();
  readonly keywords = new DraftKeywords();
  private steps = 0;
  /** The resources that evaluation has entered, outermost first. */
  private readonly scope: Resource[] = [];

  constructor(
    private readonly registry: Registry,
    private readonly checksFormats: boolean,
    private readonly readsNullable = false,
  ) {}

  check(schema: Data, data: Data, path: Path = [], chained = 0): Verdict {
    if (++this.steps > MOST_STEPS) refuseSchema(`The check is over the limit of ${formatCount(MOST_STEPS)} steps.`);
    if (chained > MOST_CHAINED) refuseSchema('The schema refers to itself in an endless loop.');
    const verdict = new Verdict(data, path, chained);
    if (schema === false) verdict.fail('false', 'No value is allowed here.');
    if (!(schema instanceof Map)) return verdict;

    const resource = this.registry.resourceOf(schema) ?? this.scope.at(-1);
    if (!resource) return verdict;
    this.scope.push(resource);
    this.references(schema, resource, verdict);
    if (!(isLegacy(resource.draft) && schema.has('$ref'))) {
      const known = this.keywords.of(schema, resource.draft);
      this.assert(known, verdict);
      this.combine(known, verdict);
      if (data instanceof Map) this.object(known, data, verdict);
      if (Array.isArray(data)) this.array(known, data, resource.draft, verdict);
      this.unevaluated(known, verdict);
    } else if (verdict.isValid) this.noteHidden(schema, verdict);
    if (this.readsNullable && data === null && !verdict.isValid && isNullable(schema)) this.firstRefusedNull ??= path;
    this.scope.pop();
    return verdict;
  }

  private noteHidden(schema: DataObject, { data, path }: Verdict): void {
    for (const [keyword, value] of this.firstHidden ? [] : schema) {
      const isLacking =
        keyword === 'required' &&
        data instanceof Map &&
        listOf(value).some((key) => typeof key === 'string' && !data.has(key));
      const fails =
        isLacking || (data !== null && keyword !== 'pattern' && assertions.get(keyword)?.(data, value, schema));
      if (fails) this.firstHidden = { keyword, path };
    }
  }

  private inPlace(schema: Data, { data, path, chained }: Verdict): Verdict {
    return this.check(schema, data, path, chained + 1);
  }

  private child(keyword: string, schema: Data | undefined, key: string | number, value: Data, parent: Verdict): void {
    if (schema === undefined) return;
    const path = [...parent.path, key];
    parent.evaluated.push(key);
    if (schema !== false) return parent.report(this.check(schema, value, path).violations);
    parent.fail(keyword, `The ${typeof key === 'string' ? `key ${quote(key)}` : `item ${key}`} is not allowed.`, path);
  }

  private references(schema: DataObject, { uri, draft }: Resource, verdict: Verdict): void {
    const fixed = schema.get('$ref');
    if (typeof fixed === 'string') verdict.adopt(this.inPlace(this.registry.resolve(fixed, uri), verdict));

    const dynamic = schema.get(draft === '2019-09' ? '$recursiveRef' : '$dynamicRef');
    if (typeof dynamic !== 'string' || isLegacy(draft)) return;
    const target = this.registry.resolve(dynamic, uri);
    const name = dynamic.split('#')[1] ?? '';
    // Section 8.2.3.2 of the core: the outermost anchor of that name wins, if the first target is such an anchor too.
    const isDynamic = target instanceof Map && this.registry.resourceOf(target)?.dynamicAnchors.get(name) === target;
    const outermost = isDynamic ? this.scope.find(({ dynamicAnchors }) => dynamicAnchors.has(name)) : undefined;
    verdict.adopt(this.inPlace(outermost?.dynamicAnchors.get(name) ?? target, verdict));
  }

  private assert(schema: DataObject, verdict: Verdict): void {
    for (const [keyword, value] of schema) {
      const message = assertions.get(keyword)?.(verdict.data, value, schema);
      if (keyword === 'pattern' && typeof value === 'string' && typeof verdict.data === 'string')
        this.patterns.add(value);
      if (!message) continue;
      const isExcused = keyword === 'type' && verdict.data === null && isNullable(schema);
      if (isExcused) this.firstNullable ??= verdict.path;
      if (!(isExcused && this.readsNullable)) verdict.fail(keyword, message);
    }
    const format = schema.get('format') ?? null;
    if (!breaksFormat(verdict.data, format)) return;
    if (this.checksFormats)
      verdict.fail('format', `Must be in the format ${excerpt(format)}, but is ${excerpt(verdict.data)}.`);
    else this.firstLooseFormat ??= verdict.path;
  }

  private combine(schema: DataObject, verdict: Verdict): void {
    for (const part of listOf(schema.get('allOf'))) verdict.adopt(this.inPlace(part, verdict));

    for (const keyword of ['anyOf', 'oneOf']) {
      if (!schema.has(keyword)) continue;
      const verdicts = listOf(schema.get(keyword)).map((part) => this.inPlace(part, verdict));
      const passed = verdicts.filter(({ isValid }) => isValid);
      passed.forEach((one) => verdict.adopt(one));
      if (passed.length === 0) this.explainNone(keyword, verdicts, verdict);
      if (passed.length > 1 && keyword === 'oneOf') {
        verdict.fail(keyword, `Must match exactly one of the "oneOf" schemas, but matches ${passed.length}.`);
      }
    }

    const [forbidden, condition] = [schema.get('not'), schema.get('if')];
    if (forbidden !== undefined && this.inPlace(forbidden, verdict).isValid) {
      verdict.fail('not', `Must not match the schema ${excerpt(forbidden)}.`);
    }
    if (condition === undefined) return;
    const test = this.inPlace(condition, verdict);
    if (test.isValid) verdict.adopt(test);
    verdict.adopt(this.inPlace(schema.get(test.isValid ? 'then' : 'else') ?? true, verdict));
  }

  /** The alternative that fails deepest in the value is most likely the one that was meant. */
  private explainNone(keyword: string, verdicts: Verdict[], verdict: Verdict): void {
    const depthOf = ({ violations }: Verdict) => Math.min(...violations.map(({ path }) => path.length));
    const [nearest] = verdicts.toSorted((a, b) => depthOf(b) - depthOf(a) || a.violations.length - b.violations.length);
    verdict.fail(
      keyword,
      `Must match one of the "${keyword}" schemas, but matches none. The nearest fails as follows.`,
    );
    verdict.report(nearest?.violations ?? []);
  }

  private object(schema: DataObject, data: DataObject, verdict: Verdict): void {
    const demand = (keyword: string, keys: Data | undefined, reason = '') => {
      for (const key of listOf(keys)) {
        if (typeof key === 'string' && !data.has(key))
          verdict.fail(keyword, `The key ${quote(key)} is required${reason}.`);
      }
    };
    demand('required', schema.get('required'));
    for (const keyword of ['dependencies', 'dependentRequired', 'dependentSchemas']) {
      for (const [key, need] of membersOf(schema.get(keyword))) {
        if (!data.has(key)) continue;
        if (Array.isArray(need)) demand(keyword, need, ` when ${quote(key)} is present`);
        else verdict.adopt(this.inPlace(need, verdict));
      }
    }

    const named = membersOf(schema.get('properties'));
    const patterns = [...membersOf(schema.get('patternProperties'))];
    if (data.size > 0) for (const [pattern] of patterns) this.patterns.add(pattern);
    const names = schema.get('propertyNames');
    for (const [key, value] of data) {
      const matching = patterns.filter(([pattern]) => matches(schema, pattern, key));
      this.child('properties', named.get(key), key, value, verdict);
      for (const [, part] of matching) this.child('patternProperties', part, key, value, verdict);
      if (!named.has(key) && matching.length === 0) {
        this.child('additionalProperties', schema.get('additionalProperties'), key, value, verdict);
      }
      for (const { message } of names === undefined ? [] : this.check(names, key).violations) {
        verdict.fail('propertyNames', `The key ${quote(key)} is not allowed. ${message}`, [...verdict.path, key]);
      }
    }
  }

  private array(schema: DataObject, data: Data[], draft: Draft, verdict: Verdict): void {
    // Before 2020-12, a tuple was a list in `items`.
    const [tuple, rest] = Array.isArray(schema.get('items')) ? ['items', 'additionalItems'] : ['prefixItems', 'items'];
    const leading = listOf(schema.get(tuple));
    data.forEach((item, index) => {
      this.child(index < leading.length ? tuple : rest, leading[index] ?? schema.get(rest), index, item, verdict);
    });

    const wanted = schema.get('contains');
    if (wanted === undefined) return;
    let found = 0;
    data.forEach((item, index) => {
      if (!this.check(wanted, item).isValid) return;
      found++;
      if (draft === '2020-12') verdict.evaluated.push(index);
    });
    const [least = 1, most = Infinity] = [countOf(schema.get('minContains')), countOf(schema.get('maxContains'))];
    if (found >= least && found <= most) return;
    const bound = found < least ? `least ${plural(least, 'item')}` : `most ${plural(most, 'item')}`;
    verdict.fail('contains', `Must have at ${bound} matching ${excerpt(wanted)}, but has ${found}.`);
  }

  private unevaluated(schema: DataObject, verdict: Verdict): void {
    const { data } = verdict;
    const keyword = data instanceof Map ? 'unevaluatedProperties' : 'unevaluatedItems';
    if (!schema.has(keyword) || !(data instanceof Map || Array.isArray(data))) return;
    const evaluated = new Set(verdict.evaluated);
    for (const [key, value] of data.entries()) {
      if (!evaluated.has(key)) this.child(keyword, schema.get(keyword), key, value, verdict);
    }
  }
}
