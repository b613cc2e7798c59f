import { byteOperations } from './byte-operations';
import { textOperations } from './text-operations';

export const operations = [...byteOperations, ...textOperations];
