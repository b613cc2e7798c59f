import { OperationError } from '~/engine/errors';
import { type Condition, isOptionValue, isRecord, type OptionValue, type Step, type Within } from '~/engine/steps';
import { INPUT_NAME, isName } from '~/engine/wiring';
import { quote } from '~/engine/wording';

const PIPELINE_VERSION = 1;

function compactCondition({ pattern, flags, flavor, invert }: Condition): Condition {
  return { pattern, ...(flags && { flags }), ...(flavor === 're2' && { flavor }), ...(invert && { invert }) };
}

const compactScope = ({ group, ...scope }: Within): Within => ({ ...compactCondition(scope), ...(group && { group }) });

type Names = Pick<Step, 'from' | 'as' | 'aside' | 'use' | 'fill'>;

function compactNames({ from, as, aside, use = {}, fill = [] }: Names): Names {
  return {
    ...(from !== undefined && { from }),
    ...(Object.keys(use).length > 0 && { use }),
    ...(fill.length > 0 && { fill }),
    ...(as !== undefined && { as }),
    ...(aside && { aside }),
  };
}

function parseNames(raw: Record<keyof Names, unknown>, refuse: (fault: string) => OperationError): Names {
  const { from, as, aside = false, use = {}, fill = [] } = raw;
  function nameIn(field: string, name: unknown): string {
    if (typeof name === 'string' && isName(name)) return name;
    throw refuse(`must have a name of up to 40 letters, digits, - and _ in "${field}"`);
  }
  if (as === INPUT_NAME) throw refuse(`cannot name its result "${INPUT_NAME}", which stands for the pipeline's input`);
  if (typeof aside !== 'boolean') throw refuse('must have true or false for "aside"');
  if (!isRecord(use)) throw refuse('must have an object for "use", such as {"key": "name"}');
  if (!Array.isArray(fill) || !fill.every((option) => typeof option === 'string')) {
    throw refuse('must have a list of options for "fill"');
  }
  const both = fill.find((option) => Object.hasOwn(use, option));
  if (both !== undefined) throw refuse(`has the option ${quote(both)} in both "use" and "fill"`);
  return compactNames({
    from: from === undefined ? undefined : nameIn('from', from),
    as: as === undefined ? undefined : nameIn('as', as),
    aside,
    use: Object.fromEntries(Object.entries(use).map(([option, name]) => [option, nameIn('use', name)])),
    fill: [...new Set(fill)],
  });
}

function parseStep(raw: unknown, step: number): Step {
  const refuse = (fault: string) => new OperationError(`Step ${step} ${fault}.`, { step });
  if (!isRecord(raw) || typeof raw.id !== 'string') throw refuse('must be an object with an "id"');

  const { id, config = {}, disabled = false, eachLine = false, when, within, chained = false, ...others } = raw;
  const { from, as, aside, use, fill, ...rest } = others;
  const [stray] = Object.keys(rest);
  if (stray !== undefined) throw refuse(`has the unknown field ${quote(stray)}; options belong in "config"`);
  if (typeof disabled !== 'boolean') throw refuse('must have true or false for "disabled"');
  if (typeof eachLine !== 'boolean') throw refuse('must have true or false for "eachLine"');
  if (typeof chained !== 'boolean') throw refuse('must have true or false for "chained"');
  if (!isRecord(config)) throw refuse('must have an object for "config"');

  const entries = Object.entries(config).flatMap(([name, value]): [string, OptionValue][] => {
    if (value === undefined || value === null) return [];
    if (isOptionValue(value)) return [[name, value]];
    throw refuse(`must have text, a number, true or false for the option ${quote(name)}`);
  });
  const parsed: Step = {
    id,
    config: Object.fromEntries(entries),
    ...parseNames({ from, as, aside, use, fill }, refuse),
  };
  if (chained) parsed.chained = true;
  if (disabled) parsed.disabled = true;
  if (eachLine) parsed.eachLine = true;
  const flavorOf = (scope: unknown) => {
    const flavor = isRecord(scope) ? scope.flavor : undefined;
    if (flavor === undefined || flavor === 'javascript' || flavor === 're2') return flavor;
    throw refuse('must have "javascript" or "re2" for "flavor"');
  };
  if (within !== undefined) {
    const { pattern, flags = '', group = 0 } = isRecord(within) ? within : {};
    if (typeof pattern !== 'string' || typeof flags !== 'string') {
      throw refuse('must have {"pattern": text, "flags": text} for "within"');
    }
    if (typeof group !== 'number' || !Number.isSafeInteger(group) || group < 0) {
      throw refuse('must have the number of a group for "group"');
    }
    parsed.within = compactScope({ pattern, flags, group, flavor: flavorOf(within) });
  }
  if (when === undefined) return parsed;

  const { pattern, flags = '', invert = false } = isRecord(when) ? when : {};
  if (typeof pattern !== 'string' || typeof flags !== 'string' || typeof invert !== 'boolean') {
    throw refuse('must have {"pattern": text, "flags": text, "invert": true or false} for "when"');
  }
  return { ...parsed, when: compactCondition({ pattern, flags, flavor: flavorOf(when), invert }) };
}

/** Checks the shape of untrusted steps. Their ids and options are checked when they are planned. */
export function parseSteps(raw: unknown): Step[] {
  if (!Array.isArray(raw)) throw new OperationError('The steps must be a list, such as [{"id": "json-format"}].');
  return raw.map((step, index) => parseStep(step, index + 1));
}

/** Reads the text of a pipeline file. */
export function parsePipelineFile(text: string): Step[] {
  let file: unknown;
  try {
    file = JSON.parse(text);
  } catch {
    throw new OperationError('This is not a pipeline file: it is not valid JSON.');
  }
  if (!isRecord(file) || typeof file.version !== 'number' || !Number.isInteger(file.version) || file.version < 1) {
    throw new OperationError('This is not a pipeline file: it needs a "version" and a list of "steps".');
  }
  if (file.version > PIPELINE_VERSION) {
    throw new OperationError(
      `This pipeline file is of version ${file.version}, and this Toolroll reads up to ${PIPELINE_VERSION}. Update Toolroll.`,
    );
  }
  return parseSteps(file.steps);
}

/** A step as a file holds it, without the fields that say nothing. */
export function compactStep({ id, config = {}, disabled, eachLine, when, within, chained, ...names }: Step): Step {
  const given = Object.entries(config).filter(([, value]) => value !== undefined);
  return {
    id,
    ...(given.length > 0 && { config: Object.fromEntries(given) }),
    ...(disabled && { disabled }),
    ...(eachLine && { eachLine }),
    ...(when && { when: compactCondition(when) }),
    ...(within && { within: compactScope(within) }),
    ...(chained && { chained }),
    ...compactNames(names),
  };
}

export function toPipelineFile(steps: readonly Step[]): { version: number; steps: Step[] } {
  return { version: PIPELINE_VERSION, steps: steps.map(compactStep) };
}
