import { OperationError } from '~/engine/errors';

/** Not all of a recipe can be honoured. Unlike `SUM(1)`, it surely is one: it is in a link, or has a known operation. */
export class RefusedRecipe extends OperationError {}

const LINK = /^(?:(?:https?|file):\/\/|#)/i;
const JSON_RECIPE = /^\[\s*\{\s*"(?:op|args|disabled|breakpoint)"/;
const COMPACT_RECIPE = /^[A-Z][\w/-]*\(/;

/** Of any host, since many teams run their own copy. */
export function isCyberChefLink(text: string): boolean {
  return LINK.test(text) && /[#?&]recipe=/.test(text);
}

/** A quick test of trimmed text, so that the importer is loaded only when it has work. */
export function looksLikeCyberChef(text: string): boolean {
  return isCyberChefLink(text) || JSON_RECIPE.test(text) || (COMPACT_RECIPE.test(text) && text.endsWith(')'));
}
