import type { Config } from '~/engine/steps';
import { qrDecode, wifiQrText } from '../operations';

interface PageValues {
  input: string | Blob;
  step: { id: string; configs: Record<string, Config> };
}

/** A Wi-Fi text with a password, or an authenticator's enrolment or export. */
function holdsPassword(text: string): boolean {
  return /otpauth(-migration)?:\/\//i.test(text) || (/WIFI:/i.test(text) && /[:;]P:[^;]/i.test(text));
}

/** Whether the page's input or result may hold a password. What a picture holds is not known until it is read. */
export function mayHoldPassword({ input, step }: PageValues): boolean {
  if (step.id === wifiQrText.id && step.configs[step.id]?.password) return true;
  if (typeof input !== 'string') return true;
  return step.id === qrDecode.id ? input !== '' : holdsPassword(input);
}
