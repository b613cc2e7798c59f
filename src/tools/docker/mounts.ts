import { DataNumber, type DataObject } from '~/formats/data/model';
import { fieldsOf, pairs, splitAt } from './flags';
import { HOME, hostPath, loneVariable, plainText, shown, startsWithVariable } from './interpolation';
import type { Entry, Project } from './project';
import { setOption, truth } from './settings';
import { addAt, numeric, objectOf, setAt } from './tree';

const PATH = /^(?:[./~\\]|[a-z]:[/\\])/i;
const VOLUME_NAME = /^[a-z\d][\w.-]*$/i;
const MODES = /^(?:r[ow]|z|Z|nocopy|r?(?:shared|slave|private)|cached|delegated|consistent)$/;
const SELINUX = pairs('shared:z private:Z');
const MOUNT_TEXTS = pairs(`
  target:target dst:target destination:target consistency:consistency bind-propagation:bind.propagation
  bind-recursive:bind.recursive volume-subpath:volume.subpath image-subpath:image.subpath
`);
const MOUNT_SWITCHES = pairs(
  'readonly:read_only ro:read_only volume-nocopy:volume.nocopy bind-create-src:bind.create_host_path',
);

function declareVolume(name: string, driver: string | undefined, { volumes }: Project): Entry {
  const entry = volumes.declare(name);
  if (driver) entry.body.set('driver', driver);
  return entry;
}

/** What stands before the first ":" of `-v`: a path on the host, or the name of a volume. */
function sourceOf(written: string, driver: string | undefined, project: Project): string {
  const source = hostPath(written);
  if (PATH.test(source)) return source;
  if (startsWithVariable(source)) {
    if (
      source !== HOME &&
      !/[/\\]/.test(source) &&
      !/DIR|PATH|HOME|ROOT|FOLDER|FILE|SOCK|:-[./$]/i.test(loneVariable(source) ?? '')
    )
      project.warn(`${shown(source)} was taken for a path. If it names a volume, declare that under "volumes".`);
    return source;
  }
  if (VOLUME_NAME.test(plainText(source).replace(/\$\{[^}]*\}/g, 'x')))
    return declareVolume(source, driver, project).key;
  project.warn(`${shown(source)} cannot name a volume, so it was taken for a path beside the Compose file.`);
  return `./${source}`;
}

export function addVolume(service: DataObject, value: string, driver: string | undefined, project: Project): void {
  // The colon of a Windows drive parts nothing.
  const [source = '', target, modes = '', ...extra] = value.split(/(?<!(?:^|:)[a-z](?=:[/\\])):/i);
  const destination = target ?? source;
  if (extra.length > 0 || !(/^(?:[/\\]|[a-z]:)/i.test(destination) || startsWithVariable(destination)))
    project.warn(`--volume takes a value such as ./data:/data, not ${shown(value)}. Correct it in the file.`);
  if (target === undefined || source === '' || extra.length > 0) {
    if (driver) project.warn('Compose gives a driver only to a named volume, so an unnamed one has the default.');
    return addAt(service, 'volumes', value);
  }
  const known = modes.split(',').filter((mode) => {
    if (mode && !MODES.test(mode))
      project.warn(`The volume option ${shown(mode)} has no counterpart, and was left out.`);
    return MODES.test(mode);
  });
  addAt(
    service,
    'volumes',
    [sourceOf(source, driver, project), target, ...(known.length > 0 ? [known.join()] : [])].join(':'),
  );
}

export function addMount(service: DataObject, value: string, project: Project): void {
  const { warn } = project;
  const fields = fieldsOf(value).map(([key, text]) => [key.toLowerCase(), text] as const);
  const last = (keys: RegExp) => fields.findLast(([key]) => keys.test(key))?.[1];
  const type = last(/^type$/)?.toLowerCase() ?? 'volume';
  if (!/^(?:bind|volume|tmpfs|npipe|cluster|image)$/.test(type))
    return warn(`Compose has no mount of the type ${shown(type)}, so it was left out.`);

  const source = last(/^(?:source|src)$/);
  const volume = source && type === 'volume' ? declareVolume(source, last(/^volume-driver$/), project) : undefined;
  const mount = objectOf({ type });
  if (source) mount.set('source', volume?.key ?? hostPath(source));

  for (const [key, text] of fields) {
    const [textPath, switchPath] = [MOUNT_TEXTS.get(key), MOUNT_SWITCHES.get(key)];
    if (textPath) setAt(mount, textPath, text);
    else if (switchPath) setAt(mount, switchPath, truth(text));
    else if (key === 'bind-nonrecursive') setAt(mount, 'bind.recursive', truth(text) ? 'disabled' : 'enabled');
    else if (key === 'relabel') setAt(mount, 'bind.selinux', SELINUX.get(text) ?? text);
    else if (key === 'tmpfs-size') setAt(mount, 'tmpfs.size', numeric(text));
    // Docker reads the mode as octal, and Compose does so after a zero.
    else if (key === 'tmpfs-mode' && /^[0-7]+$/.test(text))
      setAt(mount, 'tmpfs.mode', new DataNumber(text.replace(/^0*/, '0')));
    else if (key === 'volume-label') addAt(volume?.body ?? mount, volume ? 'labels' : 'volume.labels', text);
    else if (key === 'volume-opt' && volume) setOption(volume.body, 'driver_opts', text, warn);
    else if (!/^(?:type|source|src)$/.test(key) && !(key === 'volume-driver' && volume))
      warn(`The field ${shown(key)} of --mount has no counterpart, and was left out.`);
  }
  if (!mount.has('target')) warn(`The mount ${shown(value)} has no target. Add one in the file.`);
  addAt(service, 'volumes', mount);
}

export function addVolumesFrom(service: DataObject, value: string, { services }: Project): void {
  const [name, mode] = splitAt(value, ':');
  addAt(service, 'volumes_from', (services.find(name)?.key ?? `container:${name}`) + (mode && `:${mode}`));
}
