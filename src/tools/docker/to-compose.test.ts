// Expected files follow the Compose specification, and are read back by the yaml package as YAML 1.1.
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { silentContext } from '~/engine/context';
import { detectDockerRun, toCompose } from './to-compose';

function convert(text: string) {
  const warnings = new Set<string>();
  const yaml = toCompose(text, 'auto', { ...silentContext, warn: (message) => warnings.add(message) });
  return { file: parse(yaml, { version: '1.1' }), warnings: [...warnings] };
}

const gpus = (device: object) => ({ resources: { reservations: { devices: [{ capabilities: ['gpu'], ...device }] } } });

test.each<[string, object]>([
  ['-dit -p22:22 -p=80 --publish published=1,target=2', { stdin_open: true, tty: true, ports: ['22:22', '80', '1:2'] }],
  ['--restart no -h on -u 010 --init=false', { restart: 'no', hostname: 'on', user: '010', init: false }],
  [
    String.raw`-e A=1 -e A=2 -e B -e "C=$X" -e 'D=$X' -e E=\$X -e F=$` + '{X:-a:b}',
    { environment: ['A=2', 'B', 'C=${X}', 'D=$$X', 'E=$$X', 'F=${X:-a:b}'] },
  ],
  [
    '-v "$(pwd)":/a -v `pwd`/b:/b:ro,z -v $PWD:$PWD -v ~/c:/c -v ${D:-./d}:/d -v /e -w $(pwd)',
    { volumes: ['.:/a', './b:/b:ro,z', '.:${PWD}', '${HOME}/c:/c', '${D:-./d}:/d', '/e'], working_dir: '${PWD}' },
  ],
  ['--env-file $PWD/a.env', { env_file: [{ path: './a.env', format: 'raw' }] }],
  [
    '--mount type=bind,src=$PWD,dst=/a,ro --mount type=tmpfs,target=/t,tmpfs-mode=1770',
    {
      volumes: [
        { type: 'bind', source: '.', target: '/a', read_only: true },
        { type: 'tmpfs', target: '/t', tmpfs: { mode: 0o1770 } },
      ],
    },
  ],
  ['--gpus all', { deploy: gpus({ count: 'all' }) }],
  [`--gpus '"device=0,2"'`, { deploy: gpus({ device_ids: ['0', '2'] }) }],
  ['--gpus capabilities=utility', { deploy: gpus({ count: 1, capabilities: ['utility', 'gpu'] }) }],
  [
    `--health-cmd 'test $A' --health-retries 3 --health-interval 5s`,
    { healthcheck: { test: ['CMD-SHELL', 'test $$A'], retries: 3, interval: '5s' } },
  ],
  ['--ulimit nofile=1:2 --ulimit memlock=-1', { ulimits: { nofile: { soft: 1, hard: 2 }, memlock: -1 } }],
  [`--entrypoint 'a b' --stop-timeout 9`, { entrypoint: ['a b'], stop_grace_period: '9s' }],
  [`--entrypoint '' --net=host --cap-add A --cap-add A`, { entrypoint: [], network_mode: 'host', cap_add: ['A'] }],
  ['--log-opt max-file=3 -m 1g --cpus 1.5', { logging: { options: { 'max-file': '3' } }, mem_limit: '1g', cpus: 1.5 }],
  ['-v /t --tmpfs /t:size=1g', { tmpfs: ['/t:size=1g'] }],
  ['--link db:sql', { external_links: ['db:sql'], network_mode: 'bridge' }],
  ['-e A=1 `#optional` \\\n -t', { environment: ['A=1'], tty: true }],
])('docker run %s', (flags, service) => {
  expect(convert(`docker run ${flags} app`)).toEqual({
    file: { services: { app: { image: 'app', ...service } } },
    warnings: [],
  });
});

test('a memory reservation stands beside that of a GPU too', () => {
  const { app } = convert('docker run --gpus 1 --memory-reservation 1g app').file.services;
  expect(app.deploy.resources.reservations.memory).toBe(app.mem_reservation);
});

test.each([
  '$ sudo -E docker container run -v $PWD/a:/a app',
  '# podman create -v ./a:/a app',
  'me@box:~$ docker run \\\n> -v ./a:/a \\\n> app',
  '# Start it\ndocker pull app && docker run -v ./a:/a app;',
  'A=./a\nexport OPTS="-v $A:/a"\ndocker run $OPTS app',
  'docker run ^\r\n -v %cd%\\a:/a ^\r\n app\r\n',
  'PS C:\\> docker run `\n -v ${PWD}\\a:/a app',
  '$env:A="./a"; $b = "/a"\ndocker run -v "${env:A}:$b" app',
  '\x1b[32m$\x1b[0m docker run \\\r -v ./a:/a app\r',
])('reads %j', (text) => {
  expect(convert(text)).toEqual({ file: { services: { app: { image: 'app', volumes: ['./a:/a'] } } }, warnings: [] });
});

test('several commands share their networks and volumes, and refer to each other as services', () => {
  const { file, warnings } = convert(`
    docker network create --gateway fd00::1 --subnet 10.1.0.0/16 --subnet fd00::/64 back
    docker volume create -o type=nfs data
    PASS=x docker run --name db --network back --ip 10.1.0.2 -e PASS -v data:/d -v logs:/l postgres:17
    docker run --network container:db --volumes-from db:ro example.com:5000/a/app@sha256:00 sh -c 'echo $1' '' 1 1
    docker run --name web --network front app
    docker network connect --alias w back web`);
  expect(warnings).toEqual([]);
  expect(file).toEqual({
    services: {
      db: {
        image: 'postgres:17',
        container_name: 'db',
        environment: ['PASS=x'],
        volumes: ['data:/d', 'logs:/l'],
        networks: { back: { ipv4_address: '10.1.0.2' } },
      },
      app: {
        image: 'example.com:5000/a/app@sha256:00',
        volumes_from: ['db:ro'],
        network_mode: 'service:db',
        command: ['sh', '-c', 'echo $$1', '', '1', '1'],
      },
      web: { image: 'app', container_name: 'web', networks: { front: {}, back: { aliases: ['w'] } } },
    },
    networks: {
      back: {
        name: 'back',
        ipam: { config: [{ subnet: '10.1.0.0/16' }, { subnet: 'fd00::/64', gateway: 'fd00::1' }] },
      },
      front: { name: 'front', external: true },
    },
    volumes: { data: { name: 'data', driver_opts: { type: 'nfs' } }, logs: { name: 'logs' } },
  });
});

test.each<[string, RegExp, object]>([
  ['docker run --rm app', /--rm has no counterpart/, {}],
  ['docker run --pod p app', /--pod has no counterpart/, {}],
  ['docker run --new=1 app', /"--new" is unknown/, {}],
  ['docker run $OPTS app', /more flags/, {}],
  ['docker run -u $(id -u) app', /became \$\{HOST_UID\}/, { user: '${HOST_UID}' }],
  ['docker run -h "$(a $(b) c)" app', /cannot work out/, { hostname: '${HOST_A_B_C}' }],
  ['docker run -v $V:/a app', /taken for a path/, { volumes: ['${V}:/a'] }],
  ['docker run -v a/b:/a app', /cannot name a volume/, { volumes: ['./a/b:/a'] }],
  ['docker run -p PORT:80 app', /such as 8080:80/, { ports: ['PORT:80'] }],
  ['docker run --ip 10.0.0.2 app', /needs a network/, {}],
  ['docker run app -p 80:80', /after the image/, { command: ['-p', '80:80'] }],
  ['docker run app ls {a,b}', /braces/, { command: ['ls', '{a,b}'] }],
  ['docker run -t \\ # why\n  # more \\\n  app', /comment inside/, { tty: true }],
  ['ID=$(docker run \\\n app)', /not put in "ID"/, {}],
  ['docker run app > out', /redirection/, {}],
  ['cd a && docker run app', /"cd a" is not Docker's/, {}],
  ["$ docker run app\nIt's up", /taken for output/, {}],
  ['docker build .\ndocker run app', /"docker build"/, {}],
])('warns about %j', (text, warning, service) => {
  expect(convert(text)).toEqual({
    file: { services: { app: { image: 'app', ...service } } },
    warnings: [expect.stringMatching(warning)],
  });
});

test('a name that is used twice stays with the first container', () => {
  const { file, warnings } = convert('docker run --name db a\ndocker run --name db b');
  expect(file.services).toEqual({ db: { image: 'a', container_name: 'db' }, 'db-2': { image: 'b' } });
  expect(warnings).toEqual([expect.stringMatching(/both be named/)]);
});

test.each([
  ['not a docker command', /no "docker run"/],
  ['docker run -d \\\n -p 80:80', /names no image/],
  ['docker run -h $(a app', /not closed/],
  ['docker run app\0', /NUL/],
  ['docker run -p', /needs a value/],
  ['docker run --new a app', /may be its value/],
  ['docker run -rm app', /unknown flag "-r"/],
  ["docker run -e 'A app", /never closed/],
  [`A=12345678\n${'A=$A$A\n'.repeat(40)}`, /variables add/],
])('refuses %j, and does not offer itself for it', (text, message) => {
  expect(() => convert(text)).toThrow(message);
  expect(detectDockerRun(text)).toBeUndefined();
});
