import { generateKeyPairSync } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { encodeUtf8, toSource } from '~/engine/bytes';
import { writeToFile } from './output-file';

let folder;
beforeEach(() => void (folder = fs.mkdtempSync(join(tmpdir(), 'toolroll-'))));
afterEach(() => {
  fs.rmSync(folder, { recursive: true });
  vi.restoreAllMocks();
});

const at = (name) => join(folder, name);
const write = (path, text) => writeToFile(path, toSource(encodeUtf8(text)));
const read = (name) => fs.readFileSync(at(name), 'utf8');
const modeOf = (name) => fs.statSync(at(name)).mode & 0o777;

describe.skipIf(process.platform === 'win32')('as a shell would', () => {
  const { privateKey, publicKey } = generateKeyPairSync('ed25519');
  const privatePem = privateKey.export({ type: 'pkcs8', format: 'pem' });

  test('a descriptor that is open for appending is appended to, also through a link', async () => {
    fs.writeFileSync(at('log'), 'one\n');
    const descriptor = fs.openSync(at('log'), 'a');
    fs.symlinkSync(`/dev/fd/${descriptor}`, at('link'));
    await write(`/dev/fd/${descriptor}`, 'two\n');
    await write(at('link'), 'three\n');
    fs.closeSync(descriptor);
    expect(read('log')).toBe('one\ntwo\nthree\n');
  });

  test('a new private key is for its owner alone, and any other file is as the umask has it', async () => {
    fs.writeFileSync(at('usual'), '');
    await write(at('pem'), privatePem);
    await write(at('jwk'), JSON.stringify(privateKey.export({ format: 'jwk' })));
    await write(at('public'), JSON.stringify(publicKey.export({ format: 'jwk' })));
    expect(['pem', 'jwk', 'public'].map(modeOf)).toEqual([0o600, 0o600, modeOf('usual')]);
  });

  test('a private key in a file that others can read is a warning', async () => {
    const said = vi.spyOn(console, 'error').mockReturnValue();
    fs.writeFileSync(at('key'), '');
    fs.chmodSync(at('key'), 0o644);
    await write(at('key'), privatePem);
    expect(said).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('chmod 600'));
  });

  test.runIf(process.getuid?.() === 0)("root leaves a file its owner's", async () => {
    fs.writeFileSync(at('theirs'), 'old');
    fs.chownSync(at('theirs'), 1234, 5678);
    await write(at('theirs'), 'new');
    expect([read('theirs'), fs.statSync(at('theirs'))]).toMatchObject(['new', { uid: 1234, gid: 5678 }]);
  });

  test("a file's other names, and a link to a file that is not there yet, get the result", async () => {
    fs.writeFileSync(at('first'), 'old');
    fs.linkSync(at('first'), at('second'));
    fs.symlinkSync('later', at('link'));
    await write(at('first'), 'a');
    await write(at('link'), 'b');
    expect([read('second'), read('later')]).toEqual(['a', 'b']);
    expect(fs.readdirSync(folder).sort()).toEqual(['first', 'later', 'link', 'second']);
  });
});
