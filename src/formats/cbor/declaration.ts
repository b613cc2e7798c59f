import { defineDataFormat } from '../data/data-format';

export const cbor = defineDataFormat({
  id: 'cbor',
  label: 'CBOR',
  syntax: 'bytes',
  extensions: ['cbor', 'cborseq'],
  mediaType: 'application/cbor',
  reading: {},
  writing: {},
  async signature(head, isNamed) {
    // Neither a map nor a list starts with a byte of ASCII.
    if (!isNamed && (head[0] ?? 0) < 0x80) return false;
    const [{ isPacked }, { grammar, isSelfDescribed }] = await Promise.all([
      import('../packed/signature'),
      import('./read'),
    ]);
    return isSelfDescribed(head) || isPacked(head, isNamed, grammar);
  },
  isAsciiValue: async (bytes) =>
    (await import('../packed/signature')).isOneValue(bytes, (await import('./read')).grammar),
  async readBytes(file, _, reading) {
    const [{ readPacked }, { grammar }] = await Promise.all([import('../packed/read'), import('./read')]);
    return readPacked(file, grammar, reading);
  },
  async writeRecords(records, _, { losses }) {
    const [{ writePacked }, { encoding }] = await Promise.all([import('../packed/write'), import('./write')]);
    return writePacked(records, encoding, losses);
  },
});
