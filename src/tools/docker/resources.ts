// `docker network create`, `docker network connect` and `docker volume create`.
import { OperationError } from '~/engine/errors';
import type { DataObject } from '~/formats/data/model';
import { faultAt } from '~/formats/text/text-fault';
import { type Flag, type Grammar, names, pairs, readFlags } from './flags';
import { shown } from './interpolation';
import type { Invocation } from './invocations';
import { joinNetwork } from './networks';
import type { Project } from './project';
import { setOption, truth } from './settings';
import { addAt, objectOf, setAt } from './tree';

const NETWORK: Grammar = {
  aliases: pairs('d:driver o:opt'),
  switches: new Set(names('attachable config-only ingress internal ipv4 ipv6 disable-dns ignore')),
  valued: new Set(
    names('aux-address config-from driver gateway ip-range ipam-driver ipam-opt label opt scope subnet dns'),
  ),
};
const VOLUME: Grammar = {
  aliases: pairs('d:driver o:opt'),
  switches: new Set(['ignore']),
  valued: new Set(
    names(`availability driver group label limit-bytes name opt required-bytes scope secret sharing topology-preferred
      topology-required type`),
  ),
};
const CONNECT: Grammar = {
  aliases: new Map(),
  switches: new Set(),
  valued: new Set(names('alias driver-opt gw-priority ip ip6 link link-local-ip')),
};
const MOST_SUBNETS = 20;
const NETWORK_SWITCHES = pairs('attachable:attachable internal:internal ipv4:enable_ipv4 ipv6:enable_ipv6');
const POOL_FLAGS = pairs('gateway:gateway ip-range:ip_range aux-address:aux_addresses');

function setShared(body: DataObject, { name, value }: Flag, { warn }: Project): void {
  if (name === 'driver') body.set('driver', value);
  else if (name === 'opt') setOption(body, 'driver_opts', value, warn);
  else if (name === 'label') addAt(body, 'labels', value);
  else warn(`--${name} has no counterpart in Compose, and was left out.`);
}

/** An address as a text of its bits, or nothing if it is none. */
function bitsOf(address: string): string | undefined {
  const bits = (parts: string[], radix: number, width: number) =>
    parts.map((part) => parseInt(part, radix).toString(2).padStart(width, '0')).join('');
  if (/^\d+(?:\.\d+){3}$/.test(address)) return bits(address.split('.'), 10, 8);
  if (!/^[\da-f]*:[\da-f:]+$/i.test(address)) return undefined;
  const [head = '', tail = ''] = address.split('::').map((half) => bits(half.split(':').filter(Boolean), 16, 16));
  return head.padEnd(128 - tail.length, '0') + tail;
}

function holds(subnet: string, address: string): boolean {
  const [start = '', length] = subnet.split('/');
  const [outer, inner] = [bitsOf(start), bitsOf(address.replace(/^.*=|\/.*/g, ''))];
  return outer !== undefined && outer.length === inner?.length && inner.startsWith(outer.slice(0, Number(length)));
}

/** Docker puts each gateway and range with the subnet that holds it, in whatever order they come. */
function setPools(body: DataObject, flags: Flag[], { warn }: Project): void {
  const listed = flags.flatMap(({ name, value }) => value.split(',').map((item) => ({ name, value: item })));
  const pools = listed
    .filter(({ name }) => name === 'subnet')
    .map(({ value }) => [value, objectOf({ subnet: value })] as const);
  if (pools.length > MOST_SUBNETS) throw new OperationError(`A network may have at most ${MOST_SUBNETS} subnets.`);
  for (const [, pool] of pools) addAt(body, 'ipam.config', pool);
  for (const { name, value } of listed) {
    const key = POOL_FLAGS.get(name);
    if (key === undefined) continue;
    const [, pool] = pools.find(([subnet]) => pools.length === 1 || holds(subnet, value)) ?? [];
    if (!pool) warn(`No --subnet holds ${shown(value)}, so --${name} was left out.`);
    else if (name === 'aux-address') setOption(pool, key, value, warn);
    else pool.set(key, value);
  }
}

export function createNetwork(source: string, { words, offset }: Invocation, project: Project): void {
  const { flags, operands } = readFlags(source, words, NETWORK, project.warn);
  const [network, extra] = operands;
  if (!network || extra) throw faultAt(source, extra?.offset ?? offset, '"docker network create" takes one name.');
  const { body } = project.networks.declare(network.text);
  body.delete('external');
  for (const flag of flags) {
    const { name, value } = flag;
    const key = NETWORK_SWITCHES.get(name);
    if (key) body.set(key, truth(value));
    else if (name === 'ipam-driver') setAt(body, 'ipam.driver', value);
    else if (name === 'ipam-opt') setOption(body, 'ipam.options', value, project.warn);
    else if (name !== 'subnet' && !POOL_FLAGS.has(name)) setShared(body, flag, project);
  }
  setPools(body, flags, project);
}

export function connectNetwork(source: string, { words, offset }: Invocation, project: Project): void {
  const { flags, operands } = readFlags(source, words, CONNECT, project.warn);
  const [network, container] = operands;
  if (!network || !container)
    throw faultAt(source, offset, '"docker network connect" takes a network and a container.');
  const service = project.services.find(container.text)?.body;
  if (!service || service.has('network_mode') || network.text === 'bridge')
    return project.warn(`The connection of ${shown(container.text)} to ${shown(network.text)} was left out.`);
  if (!service.has('networks')) service.set('networks', objectOf({ default: new Map() }));
  joinNetwork(service, network.text, flags, project);
}

export function createVolume(source: string, { words }: Invocation, project: Project): void {
  const { flags, operands } = readFlags(source, words, VOLUME, project.warn);
  const [volume, extra] = operands;
  if (extra) throw faultAt(source, extra.offset, '"docker volume create" takes one name.');
  const name = volume?.text ?? flags.findLast((flag) => flag.name === 'name')?.value;
  if (name === undefined) return project.warn('A volume with no name was left out.');
  const { body } = project.volumes.declare(name);
  for (const flag of flags) if (flag.name !== 'name') setShared(body, flag, project);
}
