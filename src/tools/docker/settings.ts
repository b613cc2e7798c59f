// The flags of `docker run` that need nothing but their own value.
import type { Data, DataObject } from '~/formats/data/model';
import type { Warn } from '~/formats/shell/scanner';
import { fieldsOf, type Flag, isOn, pairs, splitAt } from './flags';
import { hasVariable, hostPath, shown } from './interpolation';
import { addAt, numeric, objectAt, objectOf, setAt } from './tree';

type Setting = (service: DataObject, value: string, warn: Warn) => void;
type Writer = (service: DataObject, path: string, value: string, warn: Warn) => void;

/** Each entry of `list` is a flag and its path in a service. */
const table = (list: string, write: Writer) =>
  Array.from(pairs(list), ([flag, path]): [string, Setting] => [
    flag,
    (service, value, warn) => write(service, path, value, warn),
  ]);

export const truth = (value: string): Data => (hasVariable(value) ? value : isOn(value));

/** Compose does not interpolate keys. */
export function setOption(parent: DataObject, path: string, option: string, warn: Warn): void {
  const [key, value] = splitAt(option, '=');
  if (hasVariable(key)) warn(`Compose fills in no variable in the name of an option. Write ${shown(key)} out.`);
  objectAt(parent, path).set(key, value);
}

export const SWITCHES = new Map(
  table(
    `init:init interactive:stdin_open no-healthcheck:healthcheck.disable oom-kill-disable:oom_kill_disable
     privileged:privileged read-only:read_only tty:tty use-api-socket:use_api_socket`,
    (service, path, value) => setAt(service, path, truth(value)),
  ),
);

function addPort(service: DataObject, value: string): void {
  if (!value.includes('=')) return addAt(service, 'ports', value);
  const { published, target = '', protocol } = Object.fromEntries(fieldsOf(value));
  addAt(service, 'ports', (published ? `${published}:` : '') + target + (protocol ? `/${protocol}` : ''));
}

function addUlimit(service: DataObject, value: string): void {
  const [name, limits] = splitAt(value, '=');
  const [soft, hard] = splitAt(limits, ':');
  objectAt(service, 'ulimits').set(name, hard ? objectOf({ soft: numeric(soft), hard: numeric(hard) }) : numeric(soft));
}

/** `deploy` is read by more versions of Compose than the newer `gpus` key. */
function addGpus(service: DataObject, value: string, warn: Warn): void {
  const device: DataObject = new Map();
  let capabilities: string[] = [];
  for (const [key, text] of fieldsOf(value)) {
    const ids = device.get('device_ids');
    if (text === '' && Array.isArray(ids)) {
      warn(`Docker needs a list of GPUs in two pairs of quotes, as '"device=0,1"'. It was read as such a list.`);
      ids.push(key);
    } else if (text === '' || key === 'count') device.set('count', numeric(text || key));
    else if (key === 'device') device.set('device_ids', text.split(','));
    else if (key === 'driver') device.set('driver', text);
    else if (key === 'capabilities') capabilities = text.split(',');
    else if (key === 'options') device.set('options', new Map(fieldsOf(text)));
    else warn(`The field ${shown(key)} of --gpus is unknown, and was left out.`);
  }
  // With no count, Docker gives one GPU and Compose all of them.
  if (!device.has('count') && !device.has('device_ids')) device.set('count', numeric('1'));
  addAt(service, 'deploy.resources.reservations.devices', device.set('capabilities', [...capabilities, 'gpu']));
}

function addDeviceLimit(service: DataObject, path: string, value: string): void {
  const [device, limit] = splitAt(value, ':');
  addAt(
    service,
    `blkio_config.${path}`,
    objectOf({ path: device, [path === 'weight_device' ? 'weight' : 'rate']: numeric(limit) }),
  );
}

function setStopTimeout(service: DataObject, value: string, warn: Warn): void {
  if (value.startsWith('-'))
    warn('Compose cannot wait for ever for a container to stop, so --stop-timeout was left out.');
  else service.set('stop_grace_period', `${value}s`);
}

export const SETTINGS = new Map<string, Setting>([
  ...table(
    `cgroup-parent:cgroup_parent cgroupns:cgroup cpuset-cpus:cpuset domainname:domainname hostname:hostname
     health-interval:healthcheck.interval health-timeout:healthcheck.timeout isolation:isolation
     health-start-period:healthcheck.start_period health-start-interval:healthcheck.start_interval
     log-driver:logging.driver platform:platform pull:pull_policy restart:restart runtime:runtime
     stop-signal:stop_signal user:user userns:userns_mode uts:uts workdir:working_dir`,
    (service, path, value) => value !== '' && setAt(service, path, value),
  ),
  ...table(
    `blkio-weight:blkio_config.weight cpu-count:cpu_count cpu-percent:cpu_percent cpu-period:cpu_period
     cpu-quota:cpu_quota cpu-rt-period:cpu_rt_period cpu-rt-runtime:cpu_rt_runtime cpu-shares:cpu_shares cpus:cpus
     health-retries:healthcheck.retries memory:mem_limit memory-reservation:mem_reservation memory-swap:memswap_limit
     memory-swappiness:mem_swappiness oom-score-adj:oom_score_adj pids-limit:pids_limit shm-size:shm_size`,
    (service, path, value) => setAt(service, path, numeric(value)),
  ),
  ...table(
    `add-host:extra_hosts annotation:annotations cap-add:cap_add cap-drop:cap_drop device:devices dns:dns
     device-cgroup-rule:device_cgroup_rules dns-option:dns_opt dns-search:dns_search env:environment expose:expose
     group-add:group_add label:labels security-opt:security_opt sysctl:sysctls tmpfs:tmpfs`,
    addAt,
  ),
  ...table('log-opt:logging.options storage-opt:storage_opt', setOption),
  ...table(
    `blkio-weight-device:weight_device device-read-bps:device_read_bps device-read-iops:device_read_iops
     device-write-bps:device_write_bps device-write-iops:device_write_iops`,
    addDeviceLimit,
  ),
  // Docker takes each line as it stands. Without `raw`, Compose would remove quotes and fill in variables.
  ['env-file', (service, path) => addAt(service, 'env_file', objectOf({ path: hostPath(path), format: 'raw' }))],
  ['label-file', (service, path) => addAt(service, 'label_file', hostPath(path))],
  // Compose would split a string into words, and Docker does not.
  ['entrypoint', (service, program) => service.set('entrypoint', program ? [program] : [])],
  ['health-cmd', (service, command) => command && setAt(service, 'healthcheck.test', ['CMD-SHELL', command])],
  ['gpus', addGpus],
  ['publish', addPort],
  ['stop-timeout', setStopTimeout],
  ['ulimit', addUlimit],
]);

const PORTS = String.raw`\d{1,5}(?:-\d{1,5})?`;
const PROTOCOL = '(?:/(?:tcp|udp|sctp))?';
const FORMS: [flags: RegExp, form: RegExp, example: string][] = [
  [
    /^publish$/,
    new RegExp(`^(?:(?:(?:[\\d.]*|\\[[\\da-f:.]+\\]):)?(?:${PORTS})?:)?${PORTS}${PROTOCOL}$|target=\\d`, 'i'),
    '8080:80',
  ],
  [/^expose$/, new RegExp(`^${PORTS}${PROTOCOL}$`, 'i'), '80'],
  [/^(?:memory(?:-reservation|-swap)?|shm-size)$/, /^(?:-1|\d+(?:\.\d+)? ?(?:[kmgtp]i?)?b?)$/i, '512m'],
  [/^health-(?:interval|timeout|start-.*)$/, /^(?:0|(?:\d+(?:\.\d+)?(?:[nuµm]?s|m|h))+)$/, '30s'],
  [/^(?:cpu-.*|blkio-weight|health-retries|memory-swappiness|oom-score-adj|pids-limit|stop-timeout)$/, /^-?\d+$/, '10'],
  [/^cpus$/, /^(?:\d+(?:\.\d*)?|\.\d+)$/, '1.5'],
  [/^restart$/, /^(?:no|always|unless-stopped|on-failure(?::\d+)?)$/, 'unless-stopped'],
  [/^pull$/, /^(?:always|missing|never)$/, 'always'],
  [/^cgroupns$/, /^(?:host|private|)$/, 'host'],
  [/^ulimit$/, /^[a-z]+=-?\d+(?::-?\d+)?$/, 'nofile=1024:2048'],
  [/^add-host$/, /^[^:=]+[:=]./, 'db:10.0.0.2'],
  [/^name$/, /^\/?[a-z\d][\w.-]+$/i, 'my-app'],
  [/^env$/, /^[^=\s]+(?:=|$)/, 'NAME=value'],
  [/^gpus$/, /^(?:all|\d+)(?:,|$)|=/, 'all'],
];

/** A manual's command often has a word where a value belongs, so this is no reason to refuse it. */
export function checkForm({ name, value }: Flag, warn: Warn): void {
  const [, form, example] = FORMS.find(([flags]) => flags.test(name)) ?? [];
  if (form && !form.test(value) && !hasVariable(value))
    warn(`--${name} takes a value such as ${example}, not ${shown(value)}. Correct it in the file.`);
}
