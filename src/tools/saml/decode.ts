import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { plural } from '~/engine/wording';
import { toData } from '~/formats/data/plain-data';
import { readNow } from '~/formats/date/now';
import { writeJson } from '~/formats/json/write';
import { type Carrier, findCarriers } from './carriers';
import { readMessage } from './message';
import type { Decoded, Warn } from './model';
import { Certificates } from './security';
import { judgeAssertion } from './times';
import { readArtifact, unpack, type Unpacked } from './unpack';

const MOST_BYTES = 30_000_000;
const MOST_OFFERED = 8;

interface Options {
  now: string;
  which: number | undefined;
}

/** The one that was asked for, or else the first response, since the request that led to it is often beside it. */
export function chooseCarrier(carriers: Carrier[], which: number | undefined): number {
  return which === undefined
    ? Math.max(
        0,
        carriers.findIndex(({ name }) => name !== 'SAMLRequest'),
      )
    : which - 1;
}

export const nameOfCarrier = ({ name = 'Message', sentTo }: Carrier) => (sentTo ? `${name} to ${sentTo}` : name);

export function listCarriers(text: string): Promise<Carrier[]> {
  checkSize(text.length, MOST_BYTES);
  return findCarriers(text);
}

function bindingOf({ name, via }: Carrier, packing: Unpacked['packing'], warn: Warn): string | undefined {
  if (name === 'wresult') return 'WS-Federation';
  if (packing === 'none') return undefined;
  const isDeflated = packing === 'deflate';
  if (via === 'address' && !isDeflated)
    warn('It is in an address but not deflated, which the Redirect binding calls for.');
  if (via === 'form' && isDeflated) warn('It is in a form but deflated, which the POST binding does not allow.');
  return (via ? via === 'address' : isDeflated) ? 'HTTP-Redirect' : 'HTTP-POST';
}

export async function decodeCarrier(carrier: Carrier, input: string, now: number, warn: Warn): Promise<Decoded> {
  const { sentTo, beside } = carrier;
  const transport = {
    sentTo,
    relayState: beside.get('RelayState') ?? beside.get('wctx'),
    bindingSignature:
      beside.has('SigAlg') && beside.has('Signature')
        ? { status: 'unchecked' as const, algorithm: beside.get('SigAlg') }
        : undefined,
  };
  if (carrier.name === 'SAMLart') {
    const empty = { attributes: new Map(), assertions: [], certificates: [], xml: '' };
    return { type: 'Artifact', binding: 'HTTP-Artifact', ...transport, fields: readArtifact(carrier, warn), ...empty };
  }

  const { xml, root, packing } = await unpack(carrier, input, warn);
  const certificates = new Certificates(warn);
  const { type, issuer, nameId, assertions, ...rest } = readMessage(root, { warn, certificates });
  return {
    type,
    issuer,
    nameId,
    attributes: assertions.find(({ inside }) => inside === undefined)?.attributes ?? new Map<string, string[]>(),
    binding: bindingOf(carrier, packing, warn),
    ...transport,
    ...rest,
    assertions: assertions.map((assertion) => ({ ...assertion, time: judgeAssertion(assertion, now) })),
    certificates: await certificates.describe(now),
    xml,
  };
}

export async function decodeSaml(text: string, { now, which }: Options, { warn }: Context): Promise<Decoded> {
  const carriers = await listCarriers(text);
  const index = chooseCarrier(carriers, which);
  const carrier = carriers[index];
  if (!carrier)
    throw new OperationError(`There is no message ${which}: the input holds ${plural(carriers.length, 'message')}.`, {
      option: 'which',
    });
  if (which === undefined && carriers.length > 1) {
    const list = carriers.map((each, place) => `${place + 1} (${nameOfCarrier(each)})`);
    const offers = carriers.map((_, place) => ({ label: `Read message ${place + 1}`, config: { which: place + 1 } }));
    warn(
      `There are ${carriers.length} messages: ${list.join(', ')}. Only message ${index + 1} was read. Choose another with "which".`,
      offers.filter((_, place) => place !== index).slice(0, MOST_OFFERED),
    );
  }
  return decodeCarrier(carrier, text, await readNow(now, warn), warn);
}

export function writeDecoded(decoded: Decoded): string {
  return writeJson(toData({ ...decoded, issuer: decoded.issuer ?? null, nameId: decoded.nameId ?? null }));
}
