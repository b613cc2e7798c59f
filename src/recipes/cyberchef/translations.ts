import type { Translation } from './arguments';
import { binaryFormats } from './binary-formats';
import { charsets } from './charsets';
import { ciphers } from './ciphers';
import { code } from './code';
import { credentials } from './credentials';
import { cryptography } from './cryptography';
import { data } from './data';
import { dates } from './dates';
import { derivations } from './derivations';
import { digests } from './digests';
import { encodings } from './encodings';
import { inspections } from './inspections';
import { lines } from './lines';
import { notations } from './notations';
import { numbers } from './numbers';
import { queries } from './queries';
import { searches } from './searches';
import { smallOperations } from './small-operations';
import { text } from './text';

/** By CyberChef's name for the operation. */
export const TRANSLATIONS = new Map<string, Translation>(
  Object.entries({
    ...binaryFormats,
    ...charsets,
    ...ciphers,
    ...code,
    ...credentials,
    ...cryptography,
    ...data,
    ...dates,
    ...derivations,
    ...digests,
    ...encodings,
    ...inspections,
    ...lines,
    ...notations,
    ...numbers,
    ...queries,
    ...searches,
    ...smallOperations,
    ...text,
  }),
);
