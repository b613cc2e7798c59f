import { defineDataFormat } from '../data/data-format';

export const msgpack = defineDataFormat({
  id: 'msgpack',
  label: 'MessagePack',
  syntax: 'bytes',
  extensions: ['msgpack', 'mpk'],
  mediaType: 'application/vnd.msgpack',
  reading: {},
  writing: {},
  async signature(head, isNamed) {
    // Neither a map nor a list starts with a byte of ASCII.
    if (!isNamed && (head[0] ?? 0) < 0x80) return false;
    const [{ isPacked }, { grammar }] = await Promise.all([import('../packed/signature'), import('./read')]);
    return isPacked(head, isNamed, grammar);
  },
  async readBytes(file, _, reading) {
    const [{ readPacked }, { grammar }] = await Promise.all([import('../packed/read'), import('./read')]);
    return readPacked(file, grammar, reading);
  },
  async writeRecords(records, _, { losses }) {
    const [{ writePacked }, { encoding }] = await Promise.all([import('../packed/write'), import('./write')]);
    return writePacked(records, encoding, losses);
  },
});
