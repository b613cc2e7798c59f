import type { DataObject } from '~/formats/data/model';
import { fieldsOf, type Flag, pairs, splitAt } from './flags';
import { shown } from './interpolation';
import type { Project } from './project';
import { setOption } from './settings';
import { addAt, numeric, objectUnder } from './tree';

/** Docker's own networks, and Podman's. */
const MODE = /^(?:host|none|bridge|private|(?:container|ns):.*|(?:slirp4netns|pasta)(?::.*)?)$/;
const ENDPOINT_TEXTS = pairs('ip:ipv4_address ip6:ipv6_address mac-address:mac_address');
const ENDPOINT_LISTS = pairs('alias:aliases network-alias:aliases link-local-ip:link_local_ips');

export const ENDPOINT_FLAGS = ['ip', 'ip6', 'mac-address', 'network-alias', 'link-local-ip'];

/** `container:name` becomes `service:name` for a container of this file, so that Compose starts that one first. */
export function sharedNamespace(value: string, { services }: Project): string {
  const [kind, name] = splitAt(value, ':');
  const service = kind === 'container' ? services.find(name) : undefined;
  return service ? `service:${service.key}` : value;
}

function setEndpoint(endpoint: DataObject, { name, value }: Flag, { warn }: Project): void {
  const [text, list] = [ENDPOINT_TEXTS.get(name), ENDPOINT_LISTS.get(name)];
  if (text) endpoint.set(text, value);
  else if (list) addAt(endpoint, list, value);
  else if (name === 'driver-opt') setOption(endpoint, 'driver_opts', value, warn);
  else if (name === 'gw-priority') endpoint.set('gw_priority', numeric(value));
  else warn(`The network setting ${shown(name)} has no counterpart, and was left out.`);
}

export function joinNetwork(service: DataObject, name: string, settings: Flag[], project: Project): void {
  // A network that the commands do not create must be there already.
  if (!project.networks.find(name)) project.networks.declare(name).body.set('external', true);
  const endpoint = objectUnder(objectUnder(service, 'networks'), project.networks.declare(name).key);
  for (const setting of settings) setEndpoint(endpoint, setting, project);
}

function readNetwork(value: string): { name: string; settings: Flag[] } {
  if (MODE.test(value) || !value.includes('=')) return { name: value, settings: [] };
  // Podman writes "name:ip=…", and Docker "name=…,ip=…".
  const fields = fieldsOf(value.replace(/^([^:=,]+):/, 'name=$1,')).map(([name, text]) => ({ name, value: text }));
  return {
    name: fields.findLast(({ name }) => name === 'name')?.value ?? 'default',
    settings: fields.filter(({ name }) => name !== 'name'),
  };
}

/** Flags such as `--ip` belong to the first network. */
export function setNetworks(service: DataObject, flags: Flag[], project: Project): void {
  const networks = flags.filter(({ name }) => name === 'network').map(({ value }) => readNetwork(value));
  const [first = { name: 'default', settings: [] }, ...others] = networks;
  first.settings.push(...flags.filter(({ name }) => ENDPOINT_FLAGS.includes(name)));
  const hasOwn = [first, ...others].some(({ name }) => name !== 'default' && !MODE.test(name));

  for (const { name, settings } of [first, ...others]) {
    if (name !== 'default' && name !== '' && !MODE.test(name)) {
      joinNetwork(service, name, settings, project);
      continue;
    }
    if (hasOwn) project.warn(`Compose cannot join ${shown(name)} beside other networks, so it was left out.`);
    else if (MODE.test(name)) service.set('network_mode', sharedNamespace(name, project));
    for (const setting of settings) {
      if (setting.name === 'mac-address') service.set('mac_address', setting.value);
      else project.warn(`--${setting.name} needs a network of your own, named by --network, and was left out.`);
    }
  }
}

export function addLink(service: DataObject, value: string, { services }: Project): void {
  const [name, alias] = splitAt(value, ':');
  const key = services.find(name)?.key;
  if (key === undefined) addAt(service, 'external_links', value);
  else addAt(service, 'links', (alias || name) === key ? key : `${key}:${alias || name}`);
}

/** Compose gives services a network of their own, from which a link cannot reach a container on Docker's default one. */
export function settleLinks({ services, warn }: Project): void {
  const unplaced = [...services.entries.values()]
    .filter((service) => service instanceof Map)
    .filter((service) => !service.has('networks') && !service.has('network_mode'));
  if (unplaced.some((service) => service.has('external_links')))
    for (const service of unplaced) service.set('network_mode', 'bridge');
  else if (unplaced.some((service) => service.has('links')))
    warn('A link in Compose gives a host name, but none of the environment variables that --link sets.');
}
