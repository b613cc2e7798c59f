import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it, test } from 'vitest';
import { run } from '~/cli/library';
import { chunkSizes, runInChunks } from '~/engine/chunked.test-support';
import type { Config } from '~/engine/steps';
import { logs } from './logs.test-support';
import { logParse, logSummary } from './operations';

async function parse(input: string | Blob, config: Config = {}) {
  const { value, warnings, notes } = await run([{ id: 'log-parse', config }], input);
  const text = typeof value === 'string' ? value : Buffer.from(value).toString();
  const entries = text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
  return { text, entries, times: entries.map(({ time }) => time), warnings, notes };
}

const TIME = '2027-03-15T10:00:00.000Z';

test.each<[string, string, object]>([
  [
    'nginx',
    '::1 - ada [15/Mar/2027:11:00:00 +0100] "GET /a%20b?c=7 HTTP/2.0" 404 12 "-" "x \\"y\\"" 0.5',
    { level: 'warn', status: 404, path: '/a%20b', query: 'c=7', user: 'ada', userAgent: 'x \\"y\\"', extra: '0.5' },
  ],
  [
    'a virtual host',
    'a.example:443 192.0.2.1 - - [15/Mar/2027:04:30:00 -0530] "-" 408 -',
    { host: 'a.example:443', client: '192.0.2.1', status: 408 },
  ],
  [
    'proxies',
    '192.0.2.1, 10.0.0.1 - - [15/Mar/2027:10:00:00 +0000] "GET / HTTP/1.1" 200 1',
    { client: '192.0.2.1, 10.0.0.1', level: 'info' },
  ],
  [
    'nginx errors',
    '2027/03/15 10:00:00 [crit] 7#8: *9 open() failed',
    { level: 'fatal', pid: 7, connection: 9, message: 'open() failed' },
  ],
  [
    'Apache errors',
    '[Mon Mar 15 10:00:00.000000 2027] [core:error] [pid 7:tid 8] [client ::1:5] AH00126: bad',
    { level: 'error', module: 'core', message: 'AH00126: bad' },
  ],
  [
    'Spring',
    '2027-03-15T12:00:00.000+02:00  WARN 7 --- [shop] [   main] o.s.App   : ERROR page set',
    { level: 'warn', app: 'shop', thread: 'main', logger: 'o.s.App', message: 'ERROR page set' },
  ],
  [
    'Tomcat in Spring',
    `${TIME}  INFO 7 --- [   main] o.a.c.c.C.[Tomcat].[localhost].[/]   : on`,
    { thread: 'main', logger: 'o.a.c.c.C.[Tomcat].[localhost].[/]', message: 'on' },
  ],
  [
    'Spring outside a trace',
    `${TIME}  INFO 7 --- [exec-1] [${' '.repeat(49)}] a.B   : on`,
    { thread: 'exec-1', logger: 'a.B', message: 'on' },
  ],
  [
    'Spring in a trace',
    `${TIME}  INFO 7 --- [shop] [exec-1] [${'a'.repeat(32)}-${'1'.repeat(16)}] a.B   : on`,
    { app: 'shop', thread: 'exec-1', correlation: `${'a'.repeat(32)}-${'1'.repeat(16)}`, message: 'on' },
  ],
  ['Sleuth', `${TIME}  INFO [shop,a1,b2] 7 --- [exec-1] a.B : on`, { thread: 'exec-1', trace: 'shop,a1,b2' }],
  [
    'Celery',
    '[2027-03-15 10:00:00,000: INFO/MainProcess] ERROR count is 0',
    { level: 'info', process: 'MainProcess', message: 'ERROR count is 0' },
  ],
  ['Gunicorn', '[2027-03-15 10:00:00 +0000] [7] [INFO] on', { level: 'info', pid: 7, message: 'on' }],
  ['Python on Lambda', `[INFO]\t${TIME}\ta-1\tERROR count is 0`, { level: 'info' }],
  ['Python without a time', 'app.db - ERROR - off', { time: null, level: 'error', logger: 'app.db', message: 'off' }],
  ['a host that starts as an afternoon does', 'Mar 15 10:00:00 pm-01 su[7]: on', { host: 'pm-01' }],
  ['a number that is no offset', '2027-03-15 10:00:00 -1234 rows', { message: '-1234 rows' }],
  [
    'Logback',
    '2027-03-15 10:00:00,000 [pool 1 of 2] DEBUG a.B - on',
    { level: 'debug', thread: 'pool 1 of 2', logger: 'a.B', message: 'on' },
  ],
  ['Cassandra', 'INFO  [main] 2027-03-15 10:00:00,000 on', { level: 'info', thread: 'main', message: 'on' }],
  ['Tomcat', '15-Mar-2027 10:00:00.000 SEVERE [main] off', { level: 'error', message: 'off' }],
  [
    'java.util.logging',
    'Mar 15, 2027 10:00:00 AM a.B run\nWARNING: low',
    { level: 'warn', logger: 'a.B run', message: 'low' },
  ],
  [
    'Python',
    '2027-03-15 10:00:00,000 - app.db - CRITICAL - -5 left',
    { level: 'fatal', logger: 'app.db', message: '-5 left' },
  ],
  ['Ruby', 'E, [2027-03-15T10:00:00.000000 #7] ERROR -- : off', { level: 'error' }],
  ['Serilog', '2027-03-15 11:00:00.000 +01:00 [WRN] low', { level: 'warn', message: 'low' }],
  ['PostgreSQL', '2027-03-15 03:00:00.000 PDT [7] LOG:  ready', { level: 'info' }],
  ['glog', 'W20270315 10:00:00.000000    7 a.go:9] low', { level: 'warn', caller: 'a.go:9', message: 'low' }],
  [
    "zap's console",
    '2027-03-15T10:00:00.000Z\terror\ta/b.go:9\toff\t{"n": 1}',
    { level: 'error', caller: 'a/b.go:9', message: 'off', n: 1 },
  ],
  ['zap', '{"level":"dpanic","ts":1805104800.0004,"msg":"off"}', { level: 'fatal', exactTime: '1805104800.0004' }],
  [
    'nanoseconds',
    '{"level":"audit","ts":1805104800000999999,"msg":"a","message":"b"}',
    { level: 'audit', message: 'b', msg: 'a' },
  ],
  ['Bunyan', `{"name":"a","level":40,"msg":"low","time":"${TIME}","v":0}`, { level: 'warn', name: 'a', v: 0 }],
  [
    'journald',
    '{"__REALTIME_TIMESTAMP":"1805104800000000","PRIORITY":"3","MESSAGE":"off"}',
    { level: 'error', message: 'off' },
  ],
  ['a name that is taken', `{"ts":"${TIME}","time":"12 ms","msg":"a"}`, { _time: '12 ms' }],
  [
    'indented JSON',
    `{\n  "time": "${TIME}",\n  "level": "info",\n  "a": {\n    "b": 1\n  }\n}`,
    { level: 'info', a: { b: 1 } },
  ],
  [
    'logrus',
    'time="2027-03-15T11:00:00+01:00" level=warning msg="a \\"b\\"" zip=00420 n=7 q="7" e= on',
    { level: 'warn', message: 'a "b"', zip: '00420', n: 7, q: '7', e: '', on: true },
  ],
  [
    'RFC 5424',
    `<165>1 ${TIME} h app - ID47 [a@1 x="\\]" x="2"][b@1] \ufeffon`,
    { level: 'notice', facility: 'local4', messageId: 'ID47', 'a@1': { x: [']', '2'] }, 'b@1': {}, message: 'on' },
  ],
  [
    'RFC 3164',
    '<34>Mar 15 10:00:00 h su: failed',
    { level: 'fatal', facility: 'auth', severity: 'crit', host: 'h', app: 'su', message: 'failed' },
  ],
  ['rsyslog', '2027-03-15T11:00:00.000000+01:00 h sshd[7]: error: kex', { level: 'error', app: 'sshd', pid: 7 }],
  ['colours', `\x1b[2m${TIME}\x1b[0m \x1b[31mERROR\x1b[0m off`, { level: 'error', message: 'off' }],
  ['a rule of dashes', `${TIME} ${'- '.repeat(99)}`, { level: null }],
  ['a level after other words', `${TIME} 7 [a b] | shop.db - ERROR: off`, { level: 'error' }],
  ['capitals late in a message', `${TIME} the job has moved to state ERROR`, { level: null }],
  ['a word that is no level', `${TIME} Note that the error count is 0 in ERROR_LOG`, { level: null }],
])('reads %s', async (_, line, expected) => {
  expect((await parse(line, { year: 2027 })).entries).toMatchObject([{ time: TIME, ...expected }]);
});

test.each([
  '2027-03-15\u00a014:30:00',
  '15\u00a0Mar\u00a02027\u00a014:30:00',
  'March 15, 2027 2:30:00\u00a0PM',
  '3/15/2027, 2:30:00\u202fPM',
  '15/03/2027,\u00a02:30:00 pm',
  '2027-03-15 02:30:00 p.m.',
  '15/3/2027, 2:30:00 p.\u00a0m.',
  '2027-03-15 16:30:00\u00a0+0200',
  '2027-03-15 09:30:00 GMT-5',
  '2027-03-15 20:00:00 UTC+5:30',
  '2027-03-15T15:30:00.000000000001+01:00',
])('reads the time %s', async (time) => {
  expect((await parse(`${time} ERROR off`)).entries).toMatchObject([
    { time: '2027-03-15T14:30:00.000Z', level: 'error', message: 'off' },
  ]);
});

it('keeps every digit of a number', async () => {
  expect((await parse('{"msg":"a","id":9007199254740993,"n":{"x":1.10}}')).text).toContain(
    '"id":9007199254740993,"n":{"x":1.10}}',
  );
  expect((await parse('msg=a id=9007199254740993')).text).toContain('"id":9007199254740993}');
});

describe('continuation', () => {
  const messagesOf = async (text: string) => (await parse(text)).entries.map(({ message }) => message);

  it('takes all that follows a timed line, also a payload and a time inside a line', async () => {
    const rest = `body:\n{"a":1}\n\nexpired at ${TIME}\n  ${TIME} x`;
    expect(await messagesOf(`banner\r\n${TIME} INFO ${rest}\r\n${TIME} INFO on`)).toEqual(['banner', rest, 'on']);
  });

  it('is judged without an indent that all lines share', async () => {
    expect(await messagesOf(`  ${TIME} INFO a\n    b\n  ${TIME} INFO c`)).toEqual(['a\n  b', 'c']);
  });

  it('takes only stack traces where lines have no head', async () => {
    const trace = 'failed\nTraceback (most recent call last):\n  File "a.py", line 1\nValueError: x';
    expect(await messagesOf(`start\n${trace}\nnext`)).toEqual(['start', trace, 'next']);
    expect(await messagesOf('{"msg":"a"}\n{"msg":"cut\n{"msg":"b"}')).toEqual(['a', '{"msg":"cut', 'b']);
  });

  it("joins a container's pieces and stack traces, within one stream", async () => {
    const cri = ['stdout P {"level":50,', 'stdout F "msg":"long"}', 'stdout F \tat a.B.c(B.java:7)', 'stderr F  other'];
    expect((await parse(cri.map((line) => `${TIME} ${line}\n`).join(''))).entries).toEqual([
      { time: TIME, level: 'error', message: 'long\n\tat a.B.c(B.java:7)', stream: 'stdout' },
      { time: TIME, level: null, message: ' other', stream: 'stderr' },
    ]);
    const docker = ['WARN '.padEnd(16_384, 'a'), 'b\n', '  c\n'].map((log) =>
      JSON.stringify({ log, stream: 'stdout', time: TIME }),
    );
    expect((await parse(docker.join('\n'))).entries).toEqual([
      { time: TIME, level: 'warn', message: `${'a'.repeat(16_379)}b\n  c`, stream: 'stdout' },
    ]);
  });

  it('cuts an endless entry, and says so', async () => {
    const { entries, warnings } = await parse(`${TIME} INFO a\n${' b'.padEnd(999, 'b').concat('\n').repeat(1500)}`);
    expect(entries.map(({ message }) => message.split('\n').length)).toEqual([1000, 501]);
    expect(warnings).toEqual([expect.stringContaining('cut into several')]);
  });
});

describe('guesses', () => {
  const written = (text: string, date: string) => new File([text], 'a.log', { lastModified: Date.parse(date) });

  it("take the year from the file's date, and turn it", async () => {
    const lines = ['Dec 31 23:59:59', 'Jan  1 00:00:01', 'Dec 31 23:59:58', 'Jan  1 00:00:02'].map(
      (time) => `${time} h a[1]: x\n`,
    );
    const { times, warnings } = await parse(written(lines.join(''), '2024-12-31T23:00Z'), { timeZone: 'UTC' });
    expect(times.map((time) => time.slice(0, 10))).toEqual(['2024-12-31', '2025-01-01', '2024-12-31', '2025-01-01']);
    expect(warnings).toEqual([expect.stringMatching(/no year.*in 2024/)]);
    expect((await parse(written('Feb 29 00:00:00 h a[1]: x', '2027-03-01'))).times).toEqual([
      '2024-02-29T00:00:00.000Z',
    ]);
    expect((await parse('Feb 29 00:00:00 h a[1]: x', { year: 2027 })).entries).toMatchObject([
      { time: null, exactTime: 'Feb 29 00:00:00' },
    ]);
  });

  it('pass midnight where there is only a clock', async () => {
    const text = '23:59:59.000 [main] INFO a.B - x\n00:00:01.000 [main] INFO a.B - y';
    const expected = ['2027-03-14T23:59:59.000Z', '2027-03-15T00:00:01.000Z'];
    expect(await parse(written(text, '2027-03-15T08:00Z'))).toMatchObject({
      times: expected,
      warnings: [/no date/, /no zone/].map((each) => expect.stringMatching(each)),
    });
    expect(await parse(text, { date: '2027-03-14', timeZone: 'UTC' })).toMatchObject({ times: expected, warnings: [] });
  });

  it('follow a zone through its change of clocks', async () => {
    // `TZ=UTC date -d 'TZ="Europe/Paris" 2027-03-28 03:00'`
    const { times, warnings } = await parse('2027-03-28 01:59:59 a\n2027-03-28 03:00:00 b\n2027-03-28 03:00:00Z c', {
      timeZone: 'Europe/Paris',
    });
    expect(times).toEqual(['2027-03-28T00:59:59.000Z', '2027-03-28T01:00:00.000Z', '2027-03-28T03:00:00.000Z']);
    expect(warnings).toEqual([]);
    expect((await parse('2027-03-15 18:00:00 CST a')).warnings).toEqual([expect.stringContaining('Asia/Shanghai')]);
    expect((await parse('2027-03-15 18:00:00 CST a', { timeZone: 'Asia/Shanghai' })).times).toEqual([TIME]);
  });

  it('settle the order of a date by the other dates', async () => {
    const config = { timeZone: 'UTC' };
    expect(await parse('03/04/2027 12:00:00 AM a', config)).toMatchObject({
      times: ['2027-03-04T00:00:00.000Z'],
      warnings: [expect.stringContaining('day first')],
    });
    expect(await parse('03/04/2027 12:00:00 PM a\n13/04/2027 10:00:00 b', config)).toMatchObject({
      times: ['2027-04-03T12:00:00.000Z', '2027-04-13T10:00:00.000Z'],
      warnings: [],
    });
  });

  it('name the format, and doubt a chosen one that does not fit', async () => {
    expect((await parse('level=info msg=a')).notes).toEqual({ Format: 'logfmt' });
    expect(await parse('level=info msg=a', { format: 'json' })).toMatchObject({
      entries: [{ message: 'level=info msg=a' }],
      warnings: [expect.stringContaining('reads as JSON')],
    });
  });
});

it.each([
  ['{"msg":"a"}\n{"msg":"b","n":NaN}', /not valid/],
  ['[\n  {\n    "msg": "a"\n  }\n]', /JSON array/],
  ['one\ntwo', /No time or level/],
])('says why %j has plain messages', async (text, warning) => {
  expect((await parse(text)).warnings).toEqual([expect.stringMatching(warning)]);
});

it('leaves a message as it is before a blank line', async () => {
  expect((await parse('{"msg":"a","level":"20"}\n\n  \n')).entries).toEqual([
    { time: null, level: 'debug', message: 'a' },
  ]);
});

it('refuses a cut archive and other files', async () => {
  await expect(parse(new Blob([gzipSync('a\n'.repeat(9000)).subarray(0, -9)]))).rejects.toThrow(/gzip/);
  await expect(parse(new Blob(['PK\x03\x04']))).rejects.toThrow(/ZIP archive/);
});

it('gives the same result wherever the chunks fall, also gzipped, and drops no line', async () => {
  await fc.assert(
    fc.asyncProperty(logs, chunkSizes, fc.boolean(), async (text, sizes, isGzipped) => {
      const bytes = isGzipped ? gzipSync(text) : Buffer.from(text);
      const config = { date: '2027-03-15' };
      for (const operation of [logParse, logSummary]) {
        const whole = await run([{ id: operation.id, config }], text);
        const cut = await runInChunks(operation, bytes, sizes, config);
        expect([Buffer.from(cut.bytes).toString(), cut.warnings]).toEqual([whole.value, whole.warnings]);
        const tags = operation === logParse ? String(whole.value).match(/tag\d+/g) : undefined;
        if (tags !== undefined) expect(tags).toEqual(text.match(/tag\d+/g));
      }
    }),
    { seed: 19, numRuns: 80 },
  );
});

it('summarizes by level, time and masked message', async () => {
  const lines = [
    '2027-03-15T10:00:00Z INFO user 7 from 192.0.2.1:80 took 1.5ms',
    '2027-03-15T10:20:30Z ERROR job 0f8fad5b-d9cb-469f-a165-70867728950e at 0x1f died\n\tat a.B.c(B.java:7)',
    '2027-03-15T10:00:10Z WARN user -12 from 10.0.0.2 took 300ms',
  ];
  expect(JSON.parse(String((await run([{ id: 'log-summary' }], lines.join('\n'))).value))).toEqual({
    format: 'text',
    entries: 3,
    lines: 4,
    withoutTime: 0,
    first: TIME,
    last: '2027-03-15T10:20:30.000Z',
    levels: { error: 1, warn: 1, info: 1 },
    messages: [
      { message: 'user <n> from <ip> took <n>ms', count: 2, level: 'warn', firstLine: 1 },
      { message: 'job <id> at <id> died', count: 1, level: 'error', firstLine: 2 },
    ],
    bucketSeconds: 30,
    timeline: [
      { time: TIME, warn: 1, info: 1 },
      { time: '2027-03-15T10:20:30.000Z', error: 1 },
    ],
  });
});
