import { constants, createReadStream, fstatSync, rmSync, type Stats, writeFileSync } from 'node:fs';
import { access, chmod, chown, readlink, realpath, rename, stat, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { type ByteStream, decodeUtf8 } from '~/engine/bytes';
import { explainFileError, say, systemCodeOf } from './diagnostics';
import { writeToStandardOutput } from './output';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const OWNER_ONLY = 0o600;
const KEY_SEARCH_BYTES = 65_536;

/** A private key as PEM, or as a JWK. */
const isPrivateKey = (text: string) =>
  /^-----BEGIN [A-Z ]*PRIVATE KEY/m.test(text) || (/"kty"\s*:/.test(text) && /"[dk]"\s*:/.test(text));

async function statIfThere(path: string): Promise<Stats | undefined> {
  try {
    return await stat(path);
  } catch (error) {
    if (systemCodeOf(error) !== 'ENOENT') throw error;
    return undefined;
  }
}

/** The descriptor that a path stands for. Opening it anew would erase a file that the shell opened to append to. */
function descriptorOf(path: string): number | undefined {
  const [, name, number] = /^\/(?:dev\/(stdout|stderr)|(?:dev|proc\/self)\/fd\/(\d+))$/.exec(resolve(path)) ?? [];
  return name ? (name === 'stdout' ? 1 : 2) : number === undefined ? undefined : Number(number);
}

/** Follows links as a shell does, also to a file that is not there yet. */
async function targetOf(path: string): Promise<string> {
  if (descriptorOf(path) !== undefined) return path;
  const link = await readlink(path).catch(() => undefined);
  return link === undefined ? path : targetOf(resolve(await realpath(dirname(path)), link));
}

/** Puts a finished draft in the place of a file, which keeps its owner, its mode and its other names. */
async function takePlace(draft: string, target: string, { uid, gid, mode, nlink }: Stats): Promise<void> {
  const isOwned = await chown(draft, uid, gid).then(
    () => true,
    () => false,
  );
  if (!isOwned || nlink > 1) return writeFile(target, createReadStream(draft));
  await chmod(draft, mode);
  await rename(draft, target);
}

/** Writes beside the target first, so the target is either whole or untouched, even after Ctrl+C. */
async function replaceFile(target: string, stream: ByteStream, existing: Stats | undefined): Promise<void> {
  const draft = join(dirname(target), `.toolroll-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const cleanUp = () => {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    rmSync(draft, { force: true });
  };
  const interrupt = (signal: NodeJS.Signals) => {
    cleanUp();
    process.kill(process.pid, signal);
  };

  let start = '';
  async function* watched(): ByteStream {
    for await (const chunk of stream) {
      if (start.length < KEY_SEARCH_BYTES) start += decodeUtf8(chunk.subarray(0, KEY_SEARCH_BYTES));
      yield chunk;
    }
  }

  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    await writeFile(draft, watched(), { flag: 'wx', mode: OWNER_ONLY });
    if (existing) {
      await takePlace(draft, target, existing);
      const isExposed = process.platform !== 'win32' && existing.mode & 0o044 && isPrivateKey(start);
      if (isExposed)
        say(target, 'warning', 'Others can read this file, which holds a private key. Run chmod 600 on it.');
    } else {
      if (!isPrivateKey(start)) await chmod(draft, 0o666 & ~process.umask());
      await rename(draft, target);
    }
  } finally {
    cleanUp();
  }
}

export async function writeToFile(path: string, stream: ByteStream): Promise<void> {
  try {
    // This refuses a circle of links before they are followed.
    const existing = await statIfThere(path);
    const target = await targetOf(path);
    const descriptor = descriptorOf(target);
    if (descriptor !== undefined && fstatSync(descriptor).isFile()) {
      for await (const chunk of stream) writeFileSync(descriptor, chunk);
    } else if (descriptor === 1) {
      await writeToStandardOutput(stream);
    } else if (existing && !existing.isFile()) {
      // A device or a named pipe cannot be replaced.
      await writeFile(path, stream);
    } else {
      if (existing) await access(target, constants.W_OK);
      await replaceFile(target, stream, existing);
    }
  } catch (error) {
    throw explainFileError(error, `write ${path}`);
  }
}
