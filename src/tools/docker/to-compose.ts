import { silentContext } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import type { Detection } from '~/engine/operation';
import type { Reporter } from '~/formats/shell/choose-shell';
import type { Shell } from '~/formats/shell/shells';
import { faultAt } from '~/formats/text/text-fault';
import { shown } from './interpolation';
import { MOST_SCRIPT_BYTES, readInvocations } from './invocations';
import { settleLinks } from './networks';
import { type Project, Section } from './project';
import { connectNetwork, createNetwork, createVolume } from './resources';
import { addService } from './service';
import { writeCompose } from './write-compose';

const VERBS = new Map([
  ['run', addService],
  ['create', addService],
  ['network create', createNetwork],
  ['network connect', connectNetwork],
  ['volume create', createVolume],
]);
/** `docker compose up` does these by itself. */
const IMPLIED = new Set(['pull', 'start']);

/** Without a terminal's colours, and with line feeds where the lines end in CR alone. */
function plainScript(text: string): string {
  const script = text.replace(/\x1b\[[\d;]*m/g, '');
  const nul = script.indexOf('\0');
  if (nul >= 0) throw faultAt(script, nul, 'A command cannot hold a NUL character.');
  return script.includes('\n') ? script : script.replaceAll('\r', '\n');
}

export function toCompose(text: string, shell: Shell | 'auto', reporter: Reporter): string {
  checkSize(text.length, MOST_SCRIPT_BYTES, 'The text');
  const source = plainScript(text);
  const { warn } = reporter;
  const project: Project = { services: new Section(), networks: new Section(), volumes: new Section(), warn };
  for (const invocation of readInvocations(source, shell, reporter)) {
    const convert = VERBS.get(invocation.verb);
    if (convert) convert(source, invocation, project);
    else if (!IMPLIED.has(invocation.verb))
      warn(`${shown(`docker ${invocation.verb}`)} has no place in a Compose file, and was left out.`);
  }
  if (project.services.entries.size === 0)
    throw new OperationError('There is no "docker run" command here. Paste one, such as: docker run -p 8080:80 nginx');
  settleLinks(project);
  return writeCompose(project);
}

export function detectDockerRun(text: string): Detection | undefined {
  try {
    toCompose(text, 'auto', silentContext);
    return { label: 'docker run command', confidence: 1 };
  } catch (error) {
    if (error instanceof OperationError) return undefined;
    throw error;
  }
}
