// The data types of SSH (RFC 4251, section 5).
import { type Bytes, concatBytes, decodeUtf8, encodeUtf8 } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { fromBigInt, toBigInt, toSignedBytes } from '../../number/big-integer';

export const damagedSshKey = () => new OperationError('This SSH key is cut or altered. Copy it again.');

export class WireReader {
  offset = 0;

  constructor(readonly bytes: Bytes) {}

  get isDone(): boolean {
    return this.offset === this.bytes.length;
  }

  take(length = this.bytes.length - this.offset): Bytes {
    if (this.offset + length > this.bytes.length) throw damagedSshKey();
    return this.bytes.subarray(this.offset, (this.offset += length));
  }

  uint32(): number {
    return this.take(4).reduce((sum, byte) => sum * 256 + byte, 0);
  }

  uint64(): bigint {
    return toBigInt(this.take(8));
  }

  string(): Bytes {
    return this.take(this.uint32());
  }

  text(): string {
    return decodeUtf8(this.string());
  }

  mpint(): bigint {
    return toBigInt(this.string());
  }
}

export const writeUint32 = (value: number) => fromBigInt(BigInt(value), 4);

/** Each field after its length. A `bigint` is an mpint. */
export function writeFields(...fields: (string | bigint | Uint8Array)[]): Bytes {
  return concatBytes(
    fields.flatMap((field) => {
      const bytes =
        typeof field === 'string' ? encodeUtf8(field) : typeof field === 'bigint' ? toSignedBytes(field) : field;
      return [writeUint32(bytes.length), bytes];
    }),
  );
}
