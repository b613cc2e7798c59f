import { choice } from '~/engine/options';
import { defineDataFormat } from '../data/data-format';

export const bson = defineDataFormat({
  id: 'bson',
  label: 'BSON',
  syntax: 'bytes',
  extensions: ['bson'],
  mediaType: 'application/bson',
  sampleBytes: async () => (await import('./sample')).sample,
  reading: {
    extendedJson: choice({
      label: 'Extended JSON',
      help: 'Relaxed gives plain numbers and readable dates. Canonical names the type of every number.',
      choices: [
        ['relaxed', 'Relaxed'],
        ['canonical', 'Canonical'],
      ],
    }),
  },
  writing: {},
  async signature(head, isNamed) {
    // The high byte of a length within MongoDB's limit of 16 MB.
    if (!isNamed && head[3] !== 0) return false;
    const [{ isPacked }, { createGrammar }] = await Promise.all([import('../packed/signature'), import('./read')]);
    return isPacked(head, isNamed, createGrammar(false));
  },
  async readBytes(file, { extendedJson }, reading) {
    const [{ readPacked }, { createGrammar }] = await Promise.all([import('../packed/read'), import('./read')]);
    return readPacked(file, createGrammar(extendedJson === 'canonical'), reading);
  },
});
