// Sixteen dialects mostly read one text in one or two ways, and each way costs several passes over it.
import { OperationError } from '~/engine/errors';
import type { Lexicon, Rule } from './lexicon';
import { applyRules, type Token, tokenize } from './tokens';

function readsAlike(sql: string, { kind, text, offset }: Token, rules: Rule[]): boolean {
  try {
    const [otherKind, otherText] = applyRules(sql, offset, rules);
    return otherKind === kind && otherText.length === text.length;
  } catch (error) {
    if (error instanceof OperationError) return false;
    throw error;
  }
}

/** Those of `others` that find the same tokens in a text as `model` does. */
function findAlike(sql: string, model: Lexicon, others: Lexicon[]): Lexicon[] {
  const alike = new Set(others);
  const variants = new Map<string, { rules: Rule[]; owners: Lexicon[] }[]>();

  function variantsAt(character: string) {
    const rulesOf = ({ rules }: Lexicon) => rules.filter(({ first }) => first.test(character));
    const found = [{ rules: rulesOf(model), owners: [model] }];
    for (const lexicon of alike) {
      const rules = rulesOf(lexicon);
      const same = found.find(
        (variant) => variant.rules.length === rules.length && variant.rules.every((rule) => rules.includes(rule)),
      );
      if (same) same.owners.push(lexicon);
      else found.push({ rules, owners: [lexicon] });
    }
    variants.set(character, found.slice(1));
    return found.slice(1);
  }

  try {
    for (const token of tokenize(sql, model.rules)) {
      if (alike.size === 0) break;
      if (token.kind === 'client' || token.kind === 'delimiter') continue;
      const character = token.text.charAt(0);
      for (const { rules, owners } of variants.get(character) ?? variantsAt(character)) {
        if (readsAlike(sql, token, rules)) continue;
        for (const owner of owners) alike.delete(owner);
        variants.clear();
      }
    }
  } catch (error) {
    if (error instanceof OperationError) return [];
    throw error;
  }
  return [...alike];
}

/** Joins the lexicons that find the same tokens in a text. */
export function distinctLexicons(sql: string, [model, ...others]: Lexicon[]): Lexicon[] {
  if (!model) return [];
  const alike = findAlike(sql, model, others);
  return [
    { rules: model.rules, dialects: [model, ...alike].flatMap(({ dialects }) => dialects) },
    ...distinctLexicons(
      sql,
      others.filter((lexicon) => !alike.includes(lexicon)),
    ),
  ];
}
