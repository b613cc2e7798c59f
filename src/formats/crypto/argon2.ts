import { argon2d, argon2i, argon2id } from 'hash-wasm';
import { asBytes, type Bytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { formatCount } from '~/engine/wording';

export interface Argon2Cost {
  memoryKib: number;
  passes: number;
  lanes: number;
}

export interface Argon2Request extends Argon2Cost {
  variant: keyof typeof VARIANTS;
  salt: Bytes;
  length: number;
}

const VARIANTS = { argon2id, argon2i, argon2d };

/** The second recommended option of RFC 9106, section 4. */
export const ARGON2_COST: Argon2Cost = { memoryKib: 1 << 16, passes: 3, lanes: 4 };

/** A cost comes from a pasted hash or container. These admit libsodium's "sensitive" preset: 1 GiB, four times. */
const MOST_MEMORY_KIB = 1 << 20;
const MOST_WORK_KIB = 1 << 22;
const MOST_PASSES = 100;
const MOST_LANES = 64;

function findFault({ memoryKib, passes, lanes }: Argon2Cost): string | undefined {
  if (lanes < 1 || lanes > MOST_LANES) return `Argon2 lanes must be within the limit of 1 to ${MOST_LANES}`;
  if (passes < 1 || passes > MOST_PASSES) return `Argon2 passes must be within the limit of 1 to ${MOST_PASSES}`;
  if (memoryKib < 8 * lanes) return 'Argon2 needs at least 8 KiB of memory for each lane';
  if (memoryKib > MOST_MEMORY_KIB) return 'The Argon2 memory is over the limit of 1 GiB';
  return memoryKib * passes > MOST_WORK_KIB
    ? 'The Argon2 memory times its passes is over the limit of 4 GiB'
    : undefined;
}

export function describeArgon2Cost({ memoryKib, passes, lanes }: Argon2Cost): string {
  const memory = memoryKib % 1024 === 0 ? `${formatCount(memoryKib / 1024)} MiB` : `${formatCount(memoryKib)} KiB`;
  return `${memory}, t=${passes}, p=${lanes}`;
}

/** Argon2 version 1.3, of a password that is not empty. `option` names where the cost came from. */
export async function deriveArgon2(password: Bytes, request: Argon2Request, option?: string): Promise<Bytes> {
  const fault = findFault(request);
  if (fault) throw new OperationError(`${fault}. The cost asked for is ${describeArgon2Cost(request)}.`, { option });

  const derived = await VARIANTS[request.variant]({
    password,
    salt: request.salt,
    memorySize: request.memoryKib,
    iterations: request.passes,
    parallelism: request.lanes,
    hashLength: request.length,
    outputType: 'binary',
  });
  return asBytes(derived);
}
