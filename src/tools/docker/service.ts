// One `docker run` as one service.
import type { Warn, Word } from '~/formats/shell/scanner';
import { faultAt } from '~/formats/text/text-fault';
import { type Flag, type Grammar, isOn, names, pairs, readFlags, splitAt } from './flags';
import { hasVariable, loneVariable, plainText, shown } from './interpolation';
import type { Invocation } from './invocations';
import { addMount, addVolume, addVolumesFrom } from './mounts';
import { addLink, ENDPOINT_FLAGS, setNetworks, sharedNamespace } from './networks';
import type { Project } from './project';
import { checkForm, SETTINGS, SWITCHES } from './settings';
import { setAt } from './tree';

/** These change only how the client waits and what it prints. */
const HARMLESS = names('detach quiet');
/** Read together with other flags. */
const GATHERED = ['name', 'network', 'volume-driver', ...ENDPOINT_FLAGS];

const GRAMMAR: Grammar = {
  aliases: pairs(`
    a:attach c:cpu-shares d:detach e:env h:hostname i:interactive l:label m:memory p:publish P:publish-all q:quiet t:tty
    u:user v:volume w:workdir net:network net-alias:network-alias dns-opt:dns-option
  `),
  switches: new Set([
    ...SWITCHES.keys(),
    ...HARMLESS,
    ...names('disable-content-trust help publish-all rm sig-proxy'),
    // Podman's own.
    ...names('env-host http-proxy no-hosts read-only-tmpfs replace rmi tls-verify unsetenv-all'),
  ]),
  valued: new Set([
    ...SETTINGS.keys(),
    ...GATHERED,
    ...names('ipc link mount pid volume volumes-from'),
    ...names('attach cidfile cpuset-mems detach-keys io-maxbandwidth io-maxiops kernel-memory'),
    // Podman's own.
    ...names(`arch authfile cgroup-conf cgroups conmon-pidfile gidmap health-on-failure hostuser image-volume init-path os
      passwd-entry pidfile pod pod-id-file requires sdnotify secret subgidname subuidname systemd timeout tz uidmap umask
      unsetenv variant`),
  ]),
  stopsAtOperand: true,
};

const ADVICE = new Map([
  ['rm', ' "docker compose run --rm" does the same.'],
  ['publish-all', ' List each port with -p.'],
]);

const IMAGE = /^(?:[\w.-]+(?::\d+)?\/)?[a-z\d][a-z\d._/-]*(?::\w[\w.-]*)?(?:@\w+:[\da-f]+)?$/;
const MISPLACED_FLAG = /(?:^| )(-p(?= \d+:\d)|-v(?= \S+:\/)|--restart(?=[ =](?:always|unless))|-e(?= [A-Z_]+=))/;

/** "nginx" for "docker.io/library/nginx:1.27". */
function nameInImage(image: string): string {
  const plain = plainText(image).replace(/\$\{(\w+)[^}]*\}/g, (_, name: string) => name.toLowerCase());
  return plain.replace(/@.*/s, '').split('/').at(-1)?.replace(/:.*/s, '') ?? '';
}

function checkOperands(source: string, image: Word, command: Word[], warn: Warn): void {
  if (!IMAGE.test(image.text) && !hasVariable(image.text))
    warn(`${shown(image.text)} stands where the image belongs, and is not the name of one.`);
  if (loneVariable(image.text) && command.length > 0 && !/IMAGE|IMG/i.test(plainText(image.text)))
    warn(`${shown(image.text)} was taken for the image, and the words after it for the command.`);
  const misplaced = MISPLACED_FLAG.exec(command.map(({ text }) => text.replace(/\s/g, '_')).join(' '))?.[1];
  if (misplaced) warn(`${misplaced} stands after the image, so it is part of the container's command.`);
  for (const { text, offset } of command) {
    if (loneVariable(text) && /[$`]/.test(source.charAt(offset)))
      warn(`${shown(text)} is one word of the command. A shell would split it at its spaces.`);
  }
}

export function addService(source: string, { words, offset, environment }: Invocation, project: Project): void {
  const { services, warn } = project;
  const { flags, operands } = readFlags(source, words, GRAMMAR, warn);
  const [image, ...command] = operands;
  if (!image) throw faultAt(source, offset, 'This command names no image. A line may lack its closing "\\".');
  checkOperands(source, image, command, warn);

  const last = (wanted: string) => flags.findLast(({ name }) => name === wanted)?.value;
  const name = last('name')?.replace(/^\//, '') || undefined;
  const isTaken = name !== undefined && services.find(name) !== undefined;
  if (isTaken) warn(`Two containers cannot both be named ${shown(name)}, so only the first has that name.`);
  const hint = name === undefined || hasVariable(name) ? nameInImage(image.text) : name;
  const { body } = services.add(hint, isTaken ? undefined : name);
  body.set('image', image.text);
  if (name !== undefined && !isTaken) body.set('container_name', name);

  const volumeDriver = last('volume-driver');
  // Docker lets a tmpfs replace an unnamed volume at its path, where Compose refuses the pair.
  const tmpfsPaths = new Set(flags.filter((flag) => flag.name === 'tmpfs').map(({ value }) => splitAt(value, ':')[0]));

  function apply({ name: flag, value }: Flag): void {
    const setting = SETTINGS.get(flag) ?? SWITCHES.get(flag);
    const inherited = flag === 'env' ? environment(value) : undefined;
    if (setting) setting(body, inherited === undefined ? value : `${value}=${inherited}`, warn);
    else if (flag === 'volume' && tmpfsPaths.has(value)) return;
    else if (flag === 'volume') addVolume(body, value, volumeDriver, project);
    else if (flag === 'mount') addMount(body, value, project);
    else if (flag === 'volumes-from') addVolumesFrom(body, value, project);
    else if (flag === 'link') addLink(body, value, project);
    else if (flag === 'ipc' || flag === 'pid') body.set(flag, sharedNamespace(value, project));
    else if (!HARMLESS.includes(flag) && !GATHERED.includes(flag) && (isOn(value) || !ADVICE.has(flag)))
      warn(`--${flag} has no counterpart in Compose, and was left out.${ADVICE.get(flag) ?? ''}`);
  }

  for (const flag of flags) {
    checkForm(flag, warn);
    apply(flag);
  }
  if (last('memory-swappiness') === '0') warn('Compose takes a mem_swappiness of 0 for none, and uses the default.');
  // Compose refuses a service whose reservations under `deploy` lack this one.
  const reservation = last('memory-reservation');
  if (reservation && body.has('deploy')) setAt(body, 'deploy.resources.reservations.memory', reservation);
  setNetworks(body, flags, project);
  if (command.length > 0)
    body.set(
      'command',
      command.map(({ text }) => text),
    );
}
