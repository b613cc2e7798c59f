import type { Context } from '~/engine/context';
import { type Failure, OperationError, toFailure } from '~/engine/errors';
import { readAs, toValue } from '~/engine/values';
import type { Data, DataObject } from '~/formats/data/model';
import { readNow } from '~/formats/date/now';
import { writeJson } from '~/formats/json/write';
import { type Algorithm, findAlgorithm } from './algorithms';
import { describeFound, firstOfKind, listTokens, readWithin } from './choose';
import { writeDecoded } from './decode';
import { claimMeanings, describeAlgorithm, encryptionMeanings, headerMeanings } from './glossary';
import { type SignOptions, signToken } from './sign';
import { checkSignature, type SignatureVerdict } from './signature';
import { readTimes, TIME_CLAIMS, type Times } from './times';
import { parseToken, type Warn } from './token';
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

/** What a token says, once it can be read. */
export interface Content {
  payload: Part;
  times: Times;
  faults: string[];
}

export interface Signed {
  header: Part;
  algorithm: Algorithm | undefined;
  /** The header without the fields that signing writes by itself. */
  extraHeader: string;
  signature: SignatureVerdict;
}

export interface Encrypted {
  header: Part;
  status: 'decrypted' | 'locked' | 'failed';
  reason: Failure;
  nested?: { token: string; header: Part; isSigned: boolean };
}

interface Reading {
  signed?: Signed;
  encrypted?: Encrypted;
  content?: Content;
  /** What `jwt-decode` or `jwt-decrypt` gives. */
  decoded?: string;
  /** Why one of several tokens cannot be read. The others can still be chosen. */
  fault?: string;
}

export interface Inspection extends Reading {
  /** Of every token in the input. */
  names: string[];
  /** The one that was read, from 1. */
  which: number;
  text: string;
  /** The time that was asked for in place of the clock. */
  fixedTime?: number;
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

function describeHeader(header: DataObject): Part {
  const algorithm = header.get('alg');
  const spelled = typeof algorithm === 'string' ? describeAlgorithm(algorithm) : undefined;
  return describePart(header, (name) => (name === 'alg' ? spelled : undefined) ?? headerMeanings.get(name));
}

function describeContent(payload: Data, faults: string[], warn: Warn): Content {
  const times = readTimes(payload, warn);
  return { payload: describePart(payload, (name) => claimMeanings.get(name), times), times, faults };
}

async function inspectSigned(text: string, options: VerifyOptions, warn: Warn): Promise<Reading> {
  const token = parseToken(text, warn);
  const signature = await checkSignature(token, options, warn).catch((error: unknown): SignatureVerdict => {
    if (error instanceof OperationError) return { status: 'unchecked', reason: error.message };
    throw error;
  });
  const extra = new Map(
    [...token.header].filter(([name, value]) => name !== 'alg' && !(name === 'typ' && value === 'JWT')),
  );
  return {
    signed: {
      header: describeHeader(token.header),
      algorithm: findAlgorithm(token.algorithm),
      extraHeader: extra.size > 0 ? writeJson(extra) : '',
      signature,
    },
    content: describeContent(token.payload, checkClaims(token, options), warn),
    decoded: writeDecoded(token),
  };
}

async function inspectEncrypted(text: string, options: VerifyOptions, warn: Warn): Promise<Reading> {
  const [{ decrypt, describeNeed, writeDecrypted }, { readEnvelopes }] = await Promise.all([
    import('./decrypt'),
    import('./envelope'),
  ]);
  const envelopes = readEnvelopes(text, warn);
  const describe = (header: DataObject) => describePart(header, (name) => encryptionMeanings.get(name));
  const closed = (status: Encrypted['status'], reason: Failure) => ({
    encrypted: { header: describe(envelopes[0].header), status, reason },
  });
  try {
    if (options.key === '') return closed('locked', { message: describeNeed(envelopes) });
    const decrypted = await decrypt(envelopes, options, warn);
    const { header, nested, payload } = decrypted;
    const hasClaims = payload instanceof Map || options.issuer || options.audience;
    return {
      encrypted: {
        header: describe(header),
        status: 'decrypted',
        reason: { message: 'It was not altered. That does not show who made it.' },
        nested: nested && {
          token: nested.token,
          header: describeHeader(nested.header),
          isSigned: nested.signature === 'unchecked',
        },
      },
      content: describeContent(payload, hasClaims ? checkClaims({ header, payload }, options) : [], warn),
      decoded: writeDecrypted(decrypted),
    };
  } catch (error) {
    if (error instanceof OperationError) return closed('failed', toFailure(error));
    throw error;
  }
}

/** A key that cannot be used is a verdict here, not an error, so that what can be read stays on screen. */
export async function inspect(request: Request<VerifyOptions & { op: string }>, context: Context): Promise<Inspection> {
  const { warn, note } = context;
  const input = await readAs('text', toValue(request.input), context);
  const tokens = listTokens(input);
  const which =
    request.which && request.which <= tokens.length
      ? request.which
      : firstOfKind(tokens, request.op === 'jwt-decrypt') + 1;
  const found = tokens[which - 1] ?? { text: input, isEncrypted: false };
  if (found.source) note('Found in', found.source);

  const read = found.isEncrypted ? inspectEncrypted : inspectSigned;
  const reading = await readWithin(input, found, (text) => read(text, request, warn)).catch((error: unknown) => {
    if (error instanceof OperationError && tokens.length > 1) return { fault: error.message };
    throw error;
  });
  const fixedTime = request.now.trim() ? await readNow(request.now, warn) : undefined;
  return { ...reading, names: tokens.map(describeFound), which, text: found.text, fixedTime };
}

export async function sign(request: Request<SignOptions>, context: Context): Promise<string> {
  return signToken(await readAs('text', toValue(request.input), context), request, context);
}
