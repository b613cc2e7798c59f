import { OperationError } from '~/engine/errors';

/** Browsers offer `crypto.subtle` only on HTTPS and localhost. `crypto.getRandomValues` is always there. */
export function hasWebCrypto(): boolean {
  return crypto.subtle !== undefined;
}

/** Why some work cannot be done here, or nothing if it can. `work` opens the message: "Generating a key pair". */
function explainMissingWebCrypto(work: string): string | undefined {
  if (hasWebCrypto()) return undefined;
  return `${work} needs WebCrypto, which browsers turn off on plain HTTP. Open Toolroll over HTTPS or on localhost.`;
}

export function requireWebCrypto(work: string): void {
  const obstacle = explainMissingWebCrypto(work);
  if (obstacle) throw new OperationError(obstacle);
}
