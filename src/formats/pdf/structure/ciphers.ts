// How strings and streams are encrypted: ISO 32000-2, sections 7.6.3 and 7.6.6.
import { cbc } from '@noble/ciphers/aes.js';
import { md5 } from '@noble/hashes/legacy.js';
import { asBytes, type Bytes, concatBytes } from '~/engine/bytes';
import { rc4 } from '~/formats/crypto/rc4';
import { writeNumber } from '~/formats/image/container';
import { filtersOf } from './filters';
import { at, damaged, type Dict, fromChars, makeDict, numberAt, type PdfObject, Stream, unlessEmpty } from './objects';
import { findFileKey, random } from './passwords';

const BLOCK = 16;

interface Identity {
  number: number;
  generation: number;
}

export interface Decrypter {
  string: (data: Bytes, object: Identity) => Bytes;
  stream: (stream: Stream, object: Identity) => Stream;
}

export function encryptAes(key: Bytes, data: Bytes): Bytes {
  const vector = random(BLOCK);
  return concatBytes([vector, cbc(key, vector).encrypt(data)]);
}

/** Nothing for data that is not whole blocks. Some writers leave out the padding. */
function decryptAes(key: Uint8Array, data: Bytes): Bytes | undefined {
  if (data.length % BLOCK !== 0) return undefined;
  if (data.length <= BLOCK) return new Uint8Array();
  const plain = asBytes(cbc(key, data.slice(0, BLOCK), { disablePadding: true }).decrypt(data.slice(BLOCK)));
  const padding = plain.at(-1) ?? 0;
  const isPadded = padding >= 1 && padding <= BLOCK && plain.subarray(-padding).every((byte) => byte === padding);
  return isPadded ? plain.subarray(0, -padding) : plain;
}

export function openEncryption(encryption: Dict, id: Bytes, password: string): Decrypter {
  const key = findFileKey(encryption, id, password);
  const hasFilters = (numberAt(encryption, 'V') ?? 0) >= 4;

  function decrypt(filter: PdfObject, data: Bytes, { number, generation }: Identity): Bytes | undefined {
    const isNamed = typeof filter === 'string' && filter !== 'Identity';
    const method = !hasFilters ? 'V2' : isNamed ? at(encryption, 'CF', filter, 'CFM') : 'None';
    if (method === 'None') return data;
    if (method === 'AESV3' && key.length === 32) return decryptAes(key, data);
    if (method !== 'V2' && !(method === 'AESV2' && key.length === 16)) throw damaged('it names an unknown cipher');

    const salt = [writeNumber(number, 3, 'little'), writeNumber(generation, 2, 'little')];
    const own = md5(concatBytes([key, ...salt, fromChars(method === 'V2' ? '' : 'sAlT')])).subarray(0, key.length + 5);
    return method === 'V2' ? rc4(own, data) : decryptAes(own, data);
  }

  return {
    // A string that is not whole blocks was never encrypted, as a signature's value is not.
    string: (data, object) => decrypt(at(encryption, 'StrF'), data, object) ?? data,
    stream(stream, object) {
      const type = at(stream, 'Type');
      const filters = filtersOf(stream.dict);
      const own = filters[0]?.name === 'Crypt' ? filters.shift() : undefined;
      if (type === 'XRef' || (type === 'Metadata' && !own && at(encryption, 'EncryptMetadata') === false))
        return stream;

      const usual = (type === 'EmbeddedFile' && at(encryption, 'EFF')) || at(encryption, 'StmF');
      const data = decrypt(own ? at(own.parameters, 'Name') : usual, stream.data, object);
      if (!data) throw damaged(`object ${object.number} cannot be decrypted`);
      const rest = {
        Filter: unlessEmpty(filters.map(({ name }) => name)),
        DecodeParms: unlessEmpty(filters.map(({ parameters }) => parameters)),
      };
      return new Stream(own ? makeDict(rest, stream.dict) : stream.dict, data);
    },
  };
}
