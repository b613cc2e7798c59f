// The fixtures were made with OpenSSL 3.0, OpenSSH 9.2 and keytool, from keys that protect nothing.
import { readFileSync } from 'node:fs';

/** Opens each encrypted fixture whose name does not say otherwise. */
export const PASSWORD = 'Crème';

export const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
export const fixtureText = (name: string) => String(fixture(name));

/** The bytes inside a PEM fixture. */
export const fixtureDer = (name: string) => Buffer.from(fixtureText(name).replace(/-----.*|.*:.*/g, ''), 'base64');
