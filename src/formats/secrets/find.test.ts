import { generateKeyPairSync } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { silentContext } from '~/engine/context';
import { findAll } from './find';

function valuesIn(text: string, personal = false): string[] {
  const findings = findAll(text, { secrets: !personal, personal, skip: '' }, silentContext);
  return findings.map(({ from, to }) => text.slice(from, to));
}

/** Each line is a text, with what must be found between ‹ and ›. In it ¶ is a line break, and the rest are made up. */
function casesOf(lines: string): [text: string, values: string[]][] {
  const filled = lines
    .replaceAll('_PW_', 'Vq7mZ2xLp9Tw')
    .replaceAll('_HEX_', '7c1e2ec94289b87a937ac7c054e403d6')
    .replaceAll('_ANY_', 'k3V9xQ2z7mW4TnP0rXt5yU8io1BcDf6GhJ2sLa');
  return filled
    .trim()
    .split('\n')
    .map((line) => line.replaceAll('¶', '\n'))
    .map((line) => [line.replace(/[‹›]/g, ''), [...(line.match(/(?<=‹)[^›]*/g) ?? [])]]);
}

describe('a value is found whole', () => {
  test.each(
    casesOf(String.raw`
SECRET_KEY="‹k3v9xq2z7mw4Tn&p0r;Xt5y,u8io1›"
DB_PASSWORD=‹Vq7m;Z2,x&L#p<9(Tw› # staging
DB_PASSWORD=‹correct horse battery staple›¶PORT=1
PGPASSWORD=‹_PW_› psql -h db
docker run -e MYSQL_ROOT_PASSWORD=‹my-secret-pw› -e "DB_PASS=‹two words›" mysql
environment:¶  - "DB_PASSWORD=‹a b&c›"¶  - JWT_SECRET=‹mellowotterbridge›
a_password = ‹+eTxoi3271x›
password = ‹8ThyF#1*@96%dYt!xWHDxdYf›
db.password=‹first\¶   second›¶db.user=shop
db:¶  password: ‹Mellow!Otter#Bridge›¶  user: shop
db:¶  password: ‹84620571›
db:¶  password: ‹MellowOtterBridge›
db:¶  password: '‹it''s, mine›'
db:¶  password: &main ‹_PW_›
db:¶  password:¶    ‹_PW_›¶  user: shop
db:¶  password: |¶    ‹first9¶    second›¶  user: shop
db: {user: shop, password: ‹_PW_›, port: 1}
{"password":¶  "‹mellow›"}
{"password": "‹the cat is on 9 mats›"}
{"password":"‹$uperSecret1›"}
db:¶  password: ‹my_secret_pass›
{"pin":1,"passcode":‹84620571›}
{"api_keys": ["‹_HEX_›", "‹_ANY_›"]}
{"log":"{\"password\":\"‹a\\\"b\\\\›\",\"n\":1}"}
{"log":"env:\nDB_PASSWORD=‹_PW_›\nPORT=1"}
{"password":"‹cut off in the mid›
env:¶  - name: DB_PASSWORD¶    value: ‹mellowotter›¶  - name: MODE¶    value: production
env:¶  - value: ‹_PW_›¶    name: DB_PASSWORD¶  - value: shop¶    name: DB_USER
[{"value":"‹_HEX_›","name":"API_TOKEN"},{"name":"MODE","value":"k3V9xQ2z7mW4"}]
{"name": "Authorization", "value": "Bearer ‹_HEX_›"}
{"Name": "/shop/db/password", "Type": "SecureString", "Value": "‹mellow›"}
ParameterKey=DBPassword,ParameterValue=‹_PW_› ParameterKey=Size,ParameterValue=large
variable "db_password" {¶  type = string¶  default = "‹mellow›"¶}
<add key="ApiKey" value="‹_HEX_›" /><add key="Mode" value="production" />
<property><name>fs.s3a.secret.key</name>¶<value>‹_ANY_›</value></property>
<entry key="db.password">‹a&amp;b c›</entry>
<key>APIKey</key>¶<string>‹_HEX_›</string>
<meta-data android:name="com.shop.API_KEY" android:value="‹_HEX_›"/>
<sonar.password>‹mellow›</sonar.password><wsse:Password Type="text">‹otter9›</wsse:Password>
<password><![CDATA[‹a<b>c9›]]></password>
data:¶  url: ‹c2hvcA==›¶kind: Secret¶---¶kind: ConfigMap¶data:¶  url: shop
{"kind":"Secret","data":{"a":"‹c2hvcA==›","b":"‹b3R0ZXI=›"},"type":"Opaque"}
Cookie: theme=dark; _shop=‹_ANY_›; sid=‹_HEX_›
curl -H "X-Api-Key: ‹_HEX_›" -H 'Authorization: token ‹12|_ANY_›' https://example.com
Authorization: AWS4-HMAC-SHA256 SignedHeaders=host, Signature=‹_HEX_›
https://files.example/r.pdf?sp=r&sig=‹_ANY_%3D›&se=2030
https://shop.example/back?code=‹_ANY_›&state=1#access_token=‹_HEX_›
user=shop&password=‹mellow›&next=home
password=‹mellow›&next=home
postgres://shop:‹a/b@c#9›@db.example/x?by=ops@example.com
https://‹_HEX_›@git.example/shop.git
shop:‹_PW_›@tcp(db:3306)/shop jdbc:oracle:thin:shop/‹mellow›@db
Server=db;Password=‹two words›;Pooling=true
wsrep_sst_auth=‹backup:_PW_›
ALTER ROLE shop WITH PASSWORD '‹it''s›'; CREATE USER shop IDENTIFIED BY '‹mellow›';
INSERT INTO users (id, at, password) VALUES (1, now(), '‹mellow›'), (2, 'a,b', '‹otter›');
name,password,role¶shop,‹mellow›,admin¶ops,"‹ot,ter›",user
define('DB_PASSWORD', '‹a;b&c›'); source.setPassword("‹mellow›");
requests.get(url, auth=("shop", "‹mellow›")); getConnection(url, "shop", "‹otter›")
const apiKey: string = process.env.API_KEY || '‹_HEX_›';
os.environ["API_TOKEN"] = "‹_HEX_›"
client = Client(api_key="‹_HEX_›", retries=3)
mysql -uroot -p‹mellow› shop; redis-cli -h db -a '‹ot ter›' ping; sshpass -p ‹bridge› ssh db
tool login --token ‹_HEX_› --password '‹a b›' --verbose
machine example.com login shop password ‹mellow›
The password is ‹_PW_›, and ‹_PW_› was refused
WEATHER_KEY=‹_HEX_›¶VAULT_TOKEN=‹s._ANY_›¶APP_KEY=‹base64:_ANY_=›
TOKEN_GITHUB=‹_HEX_›¶DB_PASSWORD_MASTER=‹_PW_›¶TOKEN_ID=_ANY_¶DB_PASSWORD=‹>_PW_›
Your API key is ‹_HEX_›¶| password | ‹_PW_› |¶new Client("‹_ANY_›")
twine upload -u shop -p ‹_PW_› dist; doctl -t ‹_ANY_›; 7z a -p‹mellow› a.7z; sync shop:‹_PW_›@db
user, password = name, "‹mellow›"¶try_to_login(@name, '‹otter›')
INFO login password=‹Vq7m;zw,qa</a› user=shop
req.basic_auth 'shop', '‹mellow›'; btoa('shop:‹otter›')¶  --password=‹bridge› \¶  --verbose
Exported today¶name;password¶shop;‹mellow›¶ ¶"two¶lines";‹otter›
name, password,¶shop, ‹mellow›,
PYPASS=‹_PW_›¶DB password: ‹mellowotter›¶mvn -Dsonar.login=‹_HEX_›
{"kty":"oct","k":"‹_ANY_›"}
INFO login password=‹Vq7m&zw=9xT› user=shop¶sent password=‹_PW_›&remember_me=1
var key = "‹0f8fad5b-d9cb-469f-a165-70867728950e›"; get("/find?key=‹1f8fad5b-d9cb-469f-a165-70867728950e›")
tool --es_password ‹mellow-otter-bridge-42› --verbose¶PUSH_KEY=‹MellowOtter42!›
spring.security.oauth2.client.registration.authserver-client-credentials.client-secret=‹0f8fad5b-d9cb-469f-a165-70867728950e›
Incorrect API key provided: ‹_ANY_›. Try again.
App::new("‹fc-_ANY_›"); start(mode, "‹_HEX_›" /* client secret */)
ssh-keygen -p -f id -N '‹mellow›'
basic.auth.user.info=‹shop:_ANY_›¶AZURE_ACCOUNT_SAS=‹_ANY_›
sql system/‹mellow›@//db:1521/shop; echo "‹otter›" | podman secret create db -
The bundle has "‹qm7hN67PtXhTV4gA›" as the default password.
Video.connect('‹_ANY_›', { name: 'room' })
$maps = new Maps($http, null, '‹_HEX_›');
Factory.open(url,¶  "‹_HEX_›".toCharArray());
writer.seal("‹MellowOtter42!›"); open("my-user", "‹mellow-otter-bridge-42›")
assertEquals("‹_HEX_›", options.getToken());
The password of the root user defaults to “‹wqG#aU37OPMeCr@Wat51›”.
The default credentials are admin/‹qm7hN67PtXhTV4gA›.
setup email add ops@example.com ‹qm7hN67PtXhTV4gA›
db.example:5432:shop:ops:‹mellow›¶*:*:*:root:‹ot\:ter›
{Title: "password", Value: "‹mellow›"}
vault kv put secret/shop user=ops mine=‹mellow9otter› file=@a9.json
echo -n ‹_HEX_› | base64 --wrap=0
https://api.telegram.org/bot‹_HEX_›/getUpdates
Set-Cookie:¶- _shop=‹_ANY_.1›; path=/
`),
  )('%j', (text, values) => expect(valuesIn(text)).toEqual(values));

  const password = fc.string({ maxLength: 20 }).map((marks) => `Vq7m${marks}Z2xLp9`);
  const nested = (text: string) => JSON.stringify({ body: text });
  test.each<[string, (value: string) => string]>([
    ['JSON', (value) => JSON.stringify({ password: value, next: 1 })],
    ['JSON in JSON', (value) => nested(JSON.stringify({ password: value, next: 1 }))],
    ['JSON three deep', (value) => nested(nested(JSON.stringify({ name: 'PASSWORD', value, next: 1 })))],
    ['a query', (value) => `https://example.com/?${String(new URLSearchParams({ password: value, next: '1' }))}`],
    ['an address', (value) => `redis://shop:${encodeURIComponent(value)}@db/next`],
    ['SQL', (value) => `ALTER ROLE shop PASSWORD '${value.replace(/['\\]/g, '$&$&')}'; -- next`],
    ['an env file', (value) => `DB_PASSWORD=${value.replaceAll(' ', '')}\nnext=1`],
  ])('in %s, whatever marks it holds', (_, write) => {
    const isWhole = (value: string) => {
      expect(valuesIn(write(value))).toEqual([expect.stringMatching(/^Vq7m.*Z2xLp9$/)]);
    };
    fc.assert(fc.property(password, isWhole), { seed: 1, numRuns: 500 });
  });
});

test.each(
  casesOf(String.raw`
_HEX_ 0f8fad5b-d9cb-469f-a165-70867728950e commit _HEX_ sha256:_HEX__HEX_
tokenizationId: '_HEX_', public_key = "_ANY_", MantleAPI_version=_HEX_
LLM_SECRET_NAME = "NEXUS-GPT4-API-KEY" vaultKey: 'inf-vsqt-01-secret-id' key = "pkg1_2.0_amd64"
{"key": "ctrl+shift+down", "password": "Password", "token_type": "bearer", "fields": ["password", "email"]}
{"key": "0f8fad5b-d9cb-469f-a165-70867728950e", "monkey": "_HEX_"}
password = db_password¶self.password = password¶password: hashed,¶password = request.form["password"]
password = getpass()¶password: Optional[str] = None¶password: str¶token = tokens[i + 1]
print("Password: " + password); url = 'a?password=' + typed + '&b'
:param password: The password of the user.
env:¶  - name: DB_PASSWORD¶    valueFrom:¶      secretKeyRef:¶        key: password¶  - name: MODE¶    value: production
password: "{{ vault_password }}"¶token: <your token>¶PASSWORD=%DB_PASS%¶PASSWORD=$(cat file)¶PASSWORD_FILE=/run/secrets/db
PWD=/home/shop¶proxy_pass backend;¶Expiring session 0x14ed93111f2005d
http://localhost:3000/@shop http://localhost:3000?to=ops@example.com
mysql -p shop; mkdir -p build; docker run -p 8080:80 app; tool --password string
save({¶  password: hashedPassword¶})
o={urlAuth:!1,maxLength:1e4};if(A.password=n(A.password),A.size<1)go()
session: CdpCDPSession;
docker run -u shop -p 127.0.0.1:80:80 -p 53:53/udp app; mysql -u root -p shop; git log -n _HEX_
docker run -e DB_PASS=<secret password> app; s = ", password='" + password + "'"¶  password=redis_pwd)
grant_type=urn%3Aauth0%3Aparams%3Aoauth%3Agrant-type%3Atoken-exchange&lowpass=4000
button_change_password: Skift kodeord¶field_password: Kinnitus¶secure-password: 4.0.0¶"Sid": "AllowShopAccessToS3"
var csrf = o.getCsrfToken();¶let password = crypto::hmac_sign(&data.sk, body);
{"preshared_key":null,"endpoint":"203.0.113.9:21678","signature":"13:e7:02:45:3e:a7:ab:bd:b8"}
device	ahci¶device	pass¶device	uart
--- PASS: TestLogin (0.00s)
headers['Sec-WebSocket-Key'] = 'jYGzUBibPBT6k8EzhAjMwg=='
'remote-auth': ('backend', 'header'), "@shop/core-auth": "^1.9.0", "@shop/core-client": "^1.9.2"
.fa-cookie:before{content:"f563"}.fa-key:hover,.fa-signature:after{color:#27AE60!important}
example.com/go/auth v0.23.1 h1:n1jF3ydgcJEnNm/PIhBg+1ROyp2B6XS9W9sjr4+/bH4=
new UUID("0f8fad5b-d9cb-469f-a165-70867728950e"); checkout("_HEX_"); findUser("_ANY_"); put("id", "_ANY_")
assertEquals("_ANY_", place.getId()); charge("cus__ANY_"); load("Base64UrlEncoderV2Factory")
10:12:34 request _ANY_ done¶{"token_type": "x", "next": "_ANY_"}
find . -name '*.zip' -printf x¶input.value = config.apiKey;¶FILTER_KEY = re.compile(r"^[a-z_][a-zA-Z0-9_]*$")
accountSid: "AC_HEX_"
{"thoughtSignature": "_ANY_", "signature": "_ANY_Zq"}
{"Enter new password": "Faka iphasiwedi entsha", "adminPassword": "Wachtwoord van de beheerder"}
echo -n admin | base64; at 10:5432:12:30:15
new Document("0f8fad5b-d9cb-469f-a165-70867728950e", text); decrypt("_ANY_", key); static Uint32* Cast(Value* v);
`),
)('ordinary text stays: %j', (text) => expect(valuesIn(text)).toEqual([]));

test('Base64 is judged by what it decodes to', () => {
  const keys = [generateKeyPairSync('ed25519'), generateKeyPairSync('ec', { namedCurve: 'P-256' })];
  const secrets = [
    ...keys.map(({ privateKey }) => privateKey.export({ type: 'pkcs8', format: 'der' }).toString('base64')),
    ...keys.map(({ privateKey }) =>
      btoa(String(privateKey.export({ type: 'pkcs8', format: 'pem' }))).replace(/.{76}/g, '$&\n'),
    ),
    btoa('deploy:Vq7mZ2xLp9Tw'),
    btoa('{"password":"mellow"}'),
  ];
  for (const secret of secrets) expect(valuesIn(`blob ${secret}\nthe end`)).toEqual([secret]);

  const ordinary = [
    ...keys.map(({ publicKey }) => publicKey.export({ type: 'spki', format: 'der' }).toString('base64')),
    ...['Note: the shop opens at nine.', 'https://example.com/a1', 'arrayconnection:1234567'].map((text) => btoa(text)),
  ];
  expect(ordinary.flatMap((text) => valuesIn(text))).toEqual([]);
});

test.each(
  casesOf(`
seen ‹hvs._ANY_› ‹dapi_HEX_› ‹SK_HEX_› ‹glsa__ANY_› ‹sk-or-v1-_HEX__HEX_› ‹_HEX_-us12› ‹abc8Q~_ANY_›
‹ghs_1234_eyJ_ANY_._ANY_._ANY_› ‹glffct-_ANY_› ‹xoxe.xoxb-1-_ANY_› ‹dp.said._ANY_Zq› ‹bkct_MTI._ANY_› ‹EAA_ANY__ANY__ANY_›
blob EAA${'A'.repeat(30)}_ANY__ANY_
https://api.telegram.org/bot‹123456789:AA_ANY_›/getMe
`),
)("a vendor's token needs no name: %j", (text, values) => expect(valuesIn(text)).toEqual(values));

test.each(
  casesOf(`
SSN ‹219 09 9999›, ssn=‹219099999›, id 219099999, row 1 219 09 9999 4
on ‹415 555 0132› or ‹+44 20 7946 0958›, ‹+49 (0)30 901820›, ‹+33639981234›. Tel: ‹020 7946 0958›
at +51.50735090, 10:12:33 +0530, 2+31536000000, order 020 7946 0958
`),
)('personal numbers: %j', (text, values) => expect(valuesIn(text, true)).toEqual(values));

// Quadratic work on this much would run for minutes.
test.each([
  'password="',
  'password: |\n ',
  'token \\"',
  'name: password ',
  '<password>',
  'mysql ',
  'cookie: a=',
  'kind: Secret\ndata: {',
  'kind: Secret\n data:\n  ',
  "insert into a (password) values ('",
  'password,a\n',
  'keys: [',
  'f("k3V9xQ2z7mW4TnP0", ',
  'Mellow1!',
  'k3V9xQ2z7mW4TnP0.',
  'vault kv put a=b ',
  '"kty""d":"',
  'login ',
  'password=a&b',
  `${'aB'.repeat(32)}\n`,
  ' ',
])('a long run of %j is scanned to its end', (piece) => {
  const text = `${piece.repeat(2e5 / piece.length)}\n\n; AKIA${'Q7'.repeat(8)}`;
  expect(valuesIn(text).at(-1)).toMatch(/Q7$/);
});
