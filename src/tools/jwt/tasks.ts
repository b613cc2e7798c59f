import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { readAs, toValue } from '~/engine/values';
import type { Data } from '~/formats/data/model';
import { readNow } from '~/formats/date/now';
import { writeJson } from '~/formats/json/write';
import { type Algorithm, findAlgorithm } from './algorithms';
import { writeDecoded } from './decode';
import { claimMeanings, describeAlgorithm, headerMeanings } from './glossary';
import { type SignOptions, signToken } from './sign';
import { checkSignature, type SignatureVerdict } from './signature';
import { readTimes, TIME_CLAIMS, type Times } from './times';
import { parseToken } from './token';
import { checkClaims, type VerifyOptions } from './verify';

export interface Claim {
  name: string;
  /** As JSON. */
  value: string;
  meaning?: string;
  /** In Unix milliseconds. */
  time?: number;
}

export interface Part {
  json: string;
  /** Absent when the part is not an object. */
  claims?: Claim[];
}

export interface Inspection {
  header: Part;
  payload: Part;
  algorithm: Algorithm | undefined;
  /** The header without the fields that signing writes by itself. */
  extraHeader: string;
  signature: SignatureVerdict;
  times: Times;
  /** The time that was asked for in place of the clock. */
  fixedTime?: number;
  faults: string[];
  /** What `jwt-decode` gives. */
  decoded: string;
}

type Request<Options> = Options & { input: string | Blob };

function describePart(data: Data, meaningOf: (name: string) => string | undefined, times: Times = {}): Part {
  if (!(data instanceof Map)) return { json: writeJson(data) };
  const claims = Array.from(data, ([name, value]): Claim => {
    const timeClaim = TIME_CLAIMS.find((candidate) => candidate === name);
    return { name, value: writeJson(value), meaning: meaningOf(name), time: timeClaim && times[timeClaim] };
  });
  return { json: writeJson(data), claims };
}

/** A key that cannot be used is a verdict here, not an error, so that the claims stay on screen. */
export async function inspect(request: Request<VerifyOptions>, context: Context): Promise<Inspection> {
  const { warn } = context;
  const token = parseToken(await readAs('text', toValue(request.input), context), warn);
  const times = readTimes(token.payload, warn);
  const signature = await checkSignature(token, request, warn).catch((error: unknown): SignatureVerdict => {
    if (error instanceof OperationError) return { status: 'unchecked', reason: error.message };
    throw error;
  });
  const extra = new Map(
    [...token.header].filter(([name, value]) => name !== 'alg' && !(name === 'typ' && value === 'JWT')),
  );

  return {
    header: describePart(
      token.header,
      (name) => (name === 'alg' ? describeAlgorithm(token.algorithm ?? '') : undefined) ?? headerMeanings.get(name),
    ),
    payload: describePart(token.payload, (name) => claimMeanings.get(name), times),
    algorithm: findAlgorithm(token.algorithm),
    extraHeader: extra.size > 0 ? writeJson(extra) : '',
    signature,
    times,
    fixedTime: request.now.trim() ? await readNow(request.now, warn) : undefined,
    faults: checkClaims(token, request),
    decoded: writeDecoded(token),
  };
}

export async function sign(request: Request<SignOptions>, context: Context): Promise<string> {
  return signToken(await readAs('text', toValue(request.input), context), request, context);
}
