import { OperationError } from '~/engine/errors';
import { isRecord } from '~/engine/steps';
import { quote } from '~/engine/wording';

/** A step as CyberChef saves it. */
export interface RecipeStep {
  op: string;
  args: unknown[];
  disabled: boolean;
  breakpoint: boolean;
}

const STRING = /'[^'\\]*(?:\\.[^'\\]*)*'/gs;
const COMPACT_STEP = new RegExp(`([^()]+)\\(([^'()]*(?:${STRING.source}[^'()]*)*)\\)`, 'sy');

function parseList(json: string): unknown[] | undefined {
  try {
    const list: unknown = JSON.parse(json);
    return Array.isArray(list) ? list : undefined;
  } catch {
    return undefined;
  }
}

function parseJsonRecipe(text: string): RecipeStep[] {
  const steps = parseList(text);
  if (!steps) throw new OperationError('This CyberChef recipe is not valid JSON. Copy all of it again.');

  return steps.map((step, index) => {
    const { op, args = [], disabled, breakpoint } = isRecord(step) ? step : {};
    if (typeof op !== 'string' || !Array.isArray(args)) {
      throw new OperationError(`Step ${index + 1} of this CyberChef recipe needs an "op" and a list of "args".`);
    }
    return { op, args, disabled: Boolean(disabled), breakpoint: Boolean(breakpoint) };
  });
}

function toJsonString(quoted: string): string {
  const respell = (part: string) => (part === "\\'" ? "'" : part === '"' ? '\\"' : part);
  return `"${quoted.slice(1, -1).replace(/\\.|"/gs, respell)}"`;
}

function parseCompactRecipe(text: string): RecipeStep[] {
  const steps: RecipeStep[] = [];
  for (let at = 0; at < text.length; at = COMPACT_STEP.lastIndex) {
    const place = `Step ${steps.length + 1} of this CyberChef recipe`;
    COMPACT_STEP.lastIndex = at;
    const [, name, inside = ''] = COMPACT_STEP.exec(text) ?? [];
    if (name === undefined) throw new OperationError(`${place} is cut off or damaged. Copy all of it again.`);

    const op = name.replaceAll('_', ' ').trim();
    const marks = /(?:\/disabled)?(?:\/breakpoint)?$/.exec(inside)?.[0] ?? '';
    const args = parseList(`[${inside.slice(0, inside.length - marks.length).replace(STRING, toJsonString)}]`);
    if (!args) throw new OperationError(`${place}, ${quote(op)}, has arguments that cannot be read.`);
    steps.push({ op, args, disabled: marks.includes('disabled'), breakpoint: marks.includes('breakpoint') });
  }
  return steps;
}

/** Reads the JSON form, or the compact one: `From_Hex('Auto')MD5(/disabled)`. */
export function parseRecipe(text: string): RecipeStep[] {
  const recipe = text.trim();
  return recipe.startsWith('[') ? parseJsonRecipe(recipe) : parseCompactRecipe(recipe.replace(/[\r\n]/g, ''));
}
