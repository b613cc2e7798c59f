import { OperationError } from '~/engine/errors';
import type { Detection, Sample } from '~/engine/operation';
import { guessLanguage } from './guess-language';
import { guessedConfig, type LanguageId, languages } from './languages';

/** Parsing more than this would make a paste feel slow. */
const MOST_PARSED = 50_000;

/** What sets code apart from a sentence or a settings file that happens to parse. */
const TELLTALES: Partial<Record<LanguageId, RegExp>> = {
  sql: /[*,;=(]|\b[A-Z]{4}/,
  js: /\b(const|let|var|function|class|import|export)\s|=>|\w\(|;\s*$/m,
};

/** Code that looks like one of these languages, and that `parse` then accepts. */
export async function detectCode(
  { text, isWhole, fileName }: Sample,
  wanted: LanguageId[],
  parse: (text: string) => unknown,
): Promise<Detection | undefined> {
  const guess = text && guessLanguage(text, fileName);
  if (!guess || !wanted.includes(guess)) return undefined;
  const { title: label } = languages[guess];
  const config = guessedConfig(guess);
  if (!fileName && TELLTALES[guess]?.test(text) === false) return { label, config, confidence: 0.3 };
  if (!isWhole || text.length > MOST_PARSED || config?.syntax === 'scss' || config?.syntax === 'less') {
    return { label, config, confidence: 0.5 };
  }
  try {
    await parse(text);
    return { label, config, confidence: guess === 'xml' ? 0.9 : 0.7 };
  } catch (error) {
    if (error instanceof OperationError || error instanceof RangeError) return undefined;
    throw error;
  }
}
