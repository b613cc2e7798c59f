import { calculateJwkThumbprint } from 'jose/jwk/thumbprint';
import { exportJWK, exportPKCS8, exportSPKI } from 'jose/key/export';
import { generateKeyPair as generate } from 'jose/key/generate/keypair';
import { OperationError } from '~/engine/errors';
import { requireWebCrypto } from '~/formats/crypto/web-crypto';

interface KeyPairOptions {
  algorithm: 'rsa' | 'ec' | 'ed25519';
  bits: '2048' | '3072' | '4096';
  curve: 'P-256' | 'P-384' | 'P-521';
  format: 'pem' | 'jwk';
}

export interface KeyPair {
  format: 'pem' | 'json';
  privateKey: string;
  publicKey: string;
  both: string;
}

const CURVE_ALGORITHMS = { 'P-256': 'ES256', 'P-384': 'ES384', 'P-521': 'ES512' };

export async function generateKeyPair(options: KeyPairOptions): Promise<KeyPair> {
  requireWebCrypto('Generating a key pair');
  const algorithm = { rsa: 'RS256', ec: CURVE_ALGORITHMS[options.curve], ed25519: 'Ed25519' }[options.algorithm];
  const pair = await generate(algorithm, { extractable: true, modulusLength: Number(options.bits) }).catch(() => {
    throw new OperationError('This browser cannot generate that kind of key. Update it, or choose another algorithm.');
  });

  if (options.format === 'pem') {
    const privateKey = `${(await exportPKCS8(pair.privateKey)).trimEnd()}\n`;
    const publicKey = `${(await exportSPKI(pair.publicKey)).trimEnd()}\n`;
    return { format: 'pem', privateKey, publicKey, both: privateKey + publicKey };
  }

  const [privateJwk, publicJwk] = await Promise.all([exportJWK(pair.privateKey), exportJWK(pair.publicKey)]);
  const kid = await calculateJwkThumbprint(publicJwk);
  const keys = { privateKey: { ...privateJwk, kid }, publicKey: { ...publicJwk, kid } };
  const write = (value: object) => JSON.stringify(value, null, 2);
  return { format: 'json', privateKey: write(keys.privateKey), publicKey: write(keys.publicKey), both: write(keys) };
}
