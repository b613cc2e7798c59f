import { silentContext } from '~/engine/context';
import type { Detection } from '~/engine/operation';
import { EVIDENT, findAll } from '~/formats/secrets/find';

/** Recognising a secret also keeps the text out of the draft of whichever tool it is opened in. */
export function detectSecrets(text: string): Detection | undefined {
  const [first] = findAll(text, EVIDENT, silentContext);
  if (!first) return undefined;
  const isWhole = first.to - first.from === text.trim().length;
  return isWhole
    ? { label: `Secret (${first.rule.type})`, confidence: 0.9 }
    : { label: 'Text with secrets', confidence: 0.55 };
}
