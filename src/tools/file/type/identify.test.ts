import { deflateSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { toSeekable } from '~/engine/bytes';
import { expectDamageHandled } from '~/engine/damage.test-support';
import { bestReading, recognise } from '~/engine/recognition/recognise';
import { fileType } from '../operations';
import { identify } from './identify';

const bytesOf = (text: string) => Uint8Array.from(Buffer.from(text, 'latin1'));
const typeOf = (bytes: Uint8Array<ArrayBuffer>) => identify(toSeekable(bytes), () => undefined);

/** MS-CFB: a header, an allocation table, and a directory whose root has one child, which holds the rest. */
function compoundFile(...names: string[]) {
  const file = Buffer.alloc(1536, 0xff);
  file.write('d0cf11e0a1b11ae1', 'hex');
  file.writeUInt16LE(9, 30);
  file.writeUInt32LE(1, 48);
  file.writeUInt32LE(0, 76);
  for (const [index, name] of ['Root Entry', ...names].entries()) {
    file.write(`${name}\0`, 1024 + index * 128, 'utf16le');
    if (index < names.length) file.writeUInt32LE(index + 1, 1024 + index * 128 + 76);
  }
  return Uint8Array.from(file);
}

const ELF = bytesOf(`\x7fELF\x02\x01\x01${'\0'.repeat(9)}\x02\0\xb7\0`);

it.each([
  ['', 'Empty file'],
  ['\x01\x02\x03\x04\x05', 'Binary data'],
  ['BMW,Audi\n1,2\n', 'Plain text'],
  ['a,b,c\n1,"2,5",3\n4,5,6\n', 'CSV table'],
  ['MZ is Mozambique\n', 'Plain text'],
  ['\xff\xfeh\0i\0', 'Plain text'],
  ['{"a": 1}\n{"a": 2}\n', 'JSON Lines'],
  ['[section]\n', 'Plain text'],
  ['#!/usr/bin/env bash\n', 'Shell script'],
  ['<?xml version="1.0"?><svg/>', 'SVG image'],
  [`MZ${'\0'.repeat(58)}\x40\0\0\0PE\0\0\x64\x86${'\0'.repeat(16)}\x22\x20`, 'Windows library for x86-64'],
  ['\0\0\0\x14ftypqt  \0\0\0\0qt  ', 'QuickTime video'],
  [deflateSync('text', { level: 1 }).toString('latin1'), 'Binary data'],
])('names case %#', async (text, description) => {
  expect(await typeOf(bytesOf(text))).toMatchObject({ description });
});

it('tells compound files by their own streams, not by embedded ones', async () => {
  expect((await typeOf(compoundFile('Workbook', 'WordDocument'))).extension).toBe('xls');
  expect((await typeOf(compoundFile('WordDocument', 'Workbook'))).extension).toBe('doc');
});

it.each([
  [ELF, 'ELF executable for ARM64'],
  [new Uint8Array(), 'Empty file'],
  [bytesOf('\x01\x02\x03'), undefined],
])('offers every dropped file, case %#', async (bytes, label) => {
  const recognition = await recognise(new File([bytes], 'a'), { operations: [fileType] });
  expect(recognition.readings).toHaveLength(1);
  expect(bestReading(recognition)?.layers[0]?.label).toBe(label);
});

it('answers for damaged files', async () => {
  for (const file of [ELF, compoundFile('Workbook')]) await expectDamageHandled(file, typeOf);
});
