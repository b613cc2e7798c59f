import { OperationError } from '~/engine/errors';
import type { Detection, Sample } from '~/engine/operation';
import { findCarriers } from './carriers';
import { findMessage } from './message';
import { readArtifact, unpack } from './unpack';
import { nameOfType } from './words';

const METADATA_START = /<([\w.-]+:)?Entit(y|ies)Descriptor\s[^>]{0,4000}urn:oasis:names:tc:SAML:2\.0:metadata/;
/** Below a full reading of the JSON, log or command that holds the message. */
const EMBEDDED = 0.8;

export async function detectSaml({ text = '', isWhole }: Sample): Promise<Detection | undefined> {
  if (!isWhole)
    return METADATA_START.test(text.slice(0, 10_000)) ? { label: 'SAML metadata', confidence: 1 } : undefined;
  try {
    const [carrier, another] = await findCarriers(text);
    if (!carrier) return undefined;
    const silent = () => undefined;
    const type =
      carrier.name === 'SAMLart'
        ? readArtifact(carrier, silent) && 'Artifact'
        : findMessage((await unpack(carrier, text, silent)).root)?.name;
    const isEmbedded = another !== undefined || /^\s*([{[]|curl\s|\d{4}-\d\d-)/.test(text);
    return type ? { label: nameOfType(type), confidence: isEmbedded ? EMBEDDED : 1 } : undefined;
  } catch (error) {
    if (error instanceof OperationError) return undefined;
    throw error;
  }
}
