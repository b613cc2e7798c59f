import { byteOperations } from './byte-operations';
import { charcodeOperations } from './charcode-operations';
import { literalOperations } from './literal-operations';
import { textOperations } from './text-operations';

export const operations = [...byteOperations, ...textOperations, ...literalOperations, ...charcodeOperations];
