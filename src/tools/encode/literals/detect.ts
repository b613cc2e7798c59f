import type { Bytes } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import type { Detection } from '~/engine/operation';
import { unescapeC } from './c';
import { unescapePython } from './python';
import { unquoteShell } from './shell';

/** A literal counts only if it reads without a word of doubt. */
async function detect(
  label: string,
  read: (warn: Context['warn']) => Bytes | Promise<Bytes>,
): Promise<Detection | undefined> {
  try {
    const warnings: string[] = [];
    await read((message) => warnings.push(message));
    return warnings.length === 0 ? { label, confidence: 0.85, unwraps: true } : undefined;
  } catch (error) {
    if (error instanceof OperationError) return undefined;
    throw error;
  }
}

export const detectC = (text: string) => detect('C string', (warn) => unescapeC(text, { trigraphs: false }, warn));
export const detectPython = (text: string) =>
  detect(/^\s*b/.test(text) ? 'Python bytes' : 'Python string', (warn) => unescapePython(text, warn));
export const detectShell = (text: string) => detect('Shell string', (warn) => unquoteShell(text, warn));
