// The names that other toolboxes give to the jobs that Toolroll does, by the tool that does each. After a colon stands
// the operation that Add step should offer.

export const IT_TOOLS = {
  password: 'Token generator | Bcrypt: password-hash',
  calculator: 'Percentage calculator | Math evaluator: evaluate',
  placeholder: 'SVG placeholder generator',
  convert:
    'JSON to CSV: json-to-csv | TOML to YAML: convert | JSON to YAML converter: json-to-yaml | TOML to JSON: toml-to-json | ' +
    'YAML to TOML: convert | JSON to TOML: json-to-toml | YAML to JSON converter: yaml-to-json | JSON to XML: json-to-xml | ' +
    'XML to JSON: xml-to-json',
  emoji: 'Emoji picker',
  docker: 'Docker run to Docker compose converter: docker-run-to-compose',
  color: 'Color converter: color-convert',
  cron: 'Crontab generator',
  format: 'SQL prettify and format: sql-format | YAML prettify and format: yaml-format | XML formatter: xml-format',
  case: 'Slugify string: slugify | Case converter',
  encrypt: 'Encrypt / decrypt text',
  hash: 'Hmac generator: hmac | Hash text: hash',
  base64: 'Base64 file converter | Base64 string encoder/decoder',
  text: 'List converter | Text statistics: text-stats',
  url: 'URL parser: url-parse | Encode/decode URL-formatted strings',
  encode: 'Escape HTML entities: html-encode | Text to Unicode: unicode-encode | Text to ASCII binary: binary-encode',
  json: 'JSON prettify and format: json-format | JSON diff: json-diff | JSON minify: json-minify',
  'mock-data': 'Lorem ipsum generator: mock-data',
  qr: 'QR Code generator: qr-encode | WiFi QR Code generator: wifi-qr-text',
  network:
    'Chmod calculator: chmod | IPv4 subnet calculator: subnet | IPv4 address converter | IPv4 range expander: range-to-cidr',
  certificate: 'RSA key pair generator: key-pair',
  jwt: 'JWT parser: jwt-decode',
  datetime: 'Date-time converter',
  ids: 'ULID generator: ulid | UUIDs generator: uuid',
  number: 'Integer base converter: base-convert',
  diff: 'Text diff: diff',
  totp: 'OTP code generator: totp',
  markdown: 'Markdown to HTML: markdown-to-html',
  regex: 'Regex cheatsheet | Regex Tester',
};

export const DEVTOYS = {
  cron: 'Cron expression parser: cron-describe',
  datetime: 'Date Converter',
  convert: 'JSON Array to Table | JSON <> YAML Converter',
  number: 'Number Base Converter: base-convert',
  'data-uri': 'Base64 Image Encoder / Decoder',
  base64: 'Base64 Text Encoder / Decoder | GZip Compress / Decompress',
  certificate: 'Certificate Decoder: certificate-decode',
  encode: 'HTML Text Encoder / Decoder | Text Escape / Unescape',
  jwt: 'JWT Encoder / Decoder',
  qr: 'QR Code Encoder / Decoder',
  url: 'URL Encoder / Decoder',
  json: 'JSON Formatter: json-format | JSONPath Tester: json-query',
  format: 'SQL Formatter: sql-format | XML Formatter: xml-format',
  hash: 'Hash / Checksum Generator: hash',
  'mock-data': 'Lorem Ipsum Generator',
  password: 'Password Generator: password',
  ids: 'UUID Generator: uuid',
  palette: 'Color Blindness Simulator',
  image: 'Image Converter: image-compress',
  regex: 'Regular Expression Tester',
  markdown: 'Markdown Preview',
  text: 'Text Analyzer and Utilities',
  diff: 'Text Comparer: diff',
};

export const CYBERCHEF = {
  encode:
    'To Charcode: charcode-encode | From Charcode: charcode-decode | ' +
    'To Hexdump: hexdump | From Hexdump: hexdump-decode | To Hex: hex-encode | From Hex: hex-decode | To Binary: binary-encode | ' +
    'From Binary: binary-decode | To Base32: base32-encode | From Base32: base32-decode | To Base58: base58-encode | ' +
    'From Base58: base58-decode | To Base85: base85-encode | From Base85: base85-decode | To HTML Entity: html-encode | ' +
    'From HTML Entity: html-decode | Escape Unicode Characters: unicode-encode | Unescape Unicode Characters: unicode-decode | ' +
    'To Quoted Printable: quoted-printable-encode | From Quoted Printable: quoted-printable-decode | To Punycode: punycode-encode | ' +
    'From Punycode: punycode-decode | Encode text | Decode text | ROT13: rot13 | ROT47: rot47 | To Morse Code: morse-encode | ' +
    'From Morse Code: morse-decode | Escape string: json-string-encode | Unescape string: json-string-decode',
  base64:
    'To Base64: base64-encode | From Base64: base64-decode | Raw Deflate: deflate | Raw Inflate: inflate | Zlib Deflate: deflate | ' +
    'Zlib Inflate: inflate | Gzip: gzip | Gunzip: gunzip',
  number: 'To Base: base-convert | From Base: base-convert | Bit shift left | Bit shift right',
  url: 'URL Encode: url-encode | URL Decode: url-decode | Parse URI: url-parse',
  convert:
    'CSV to JSON: csv-to-json | JSON to CSV: json-to-csv | YAML to JSON: yaml-to-json | JSON to YAML: json-to-yaml',
  encrypt:
    'AES Encrypt: aes-encrypt | AES Decrypt: aes-decrypt | ChaCha: chacha20-encrypt | XOR: xor | Triple DES Encrypt: cipher-encrypt | Triple DES Decrypt: cipher-decrypt | DES Decrypt: cipher-decrypt | RC4 | Salsa20 | openssl enc: decrypt | CryptoJS decrypt: decrypt',
  password:
    'Bcrypt: password-hash | Scrypt: password-hash | Argon2: password-hash | Bcrypt compare: password-verify | ' +
    'Argon2 compare: password-verify | Pseudo-Random Number Generator: random-bytes',
  jwt: 'JWT Sign: jwt-sign | JWT Verify: jwt-verify | JWT Decode: jwt-decode',
  certificate:
    'Parse X.509 certificate: certificate-decode | Parse CSR: certificate-decode | Generate RSA Key Pair: key-pair | ' +
    'Generate ECDSA Key Pair: key-pair',
  calculator:
    'Sum: statistics | Mean: statistics | Median: statistics | Standard Deviation: statistics | Subtract | Multiply | Divide',
  network: 'Parse IP range: cidr-to-range | Parse IPv6 address: subnet | Parse UNIX file permissions: chmod',
  diff: 'Diff: diff',
  text:
    'Remove whitespace: remove-whitespace | Add line numbers: number-lines | Reverse: reverse-lines | Sort: sort-lines | ' +
    'Unique: unique-lines | Split: split-text | Filter: filter-lines | Head: head | Tail: tail | Find / Replace: find-replace | ' +
    'Wrap: wrap-lines | Take bytes: take-bytes | Drop bytes: drop-bytes | Swap endianness: swap-endianness | ' +
    'Extract URLs: extract-addresses | Extract IP addresses: extract-addresses | Extract domains: extract-addresses | ' +
    'Extract email addresses: extract-addresses | Defang URL: defang | Defang IP Addresses: defang | Fang URL: refang',
  case:
    'To Upper case: upper-case | To Lower case: lower-case | To Snake case: snake-case | To Camel case: camel-case | ' +
    'To Kebab case: kebab-case',
  regex: 'Regular expression: regex-extract',
  color: 'Parse colour code: color-convert',
  datetime:
    'Parse DateTime: date-parse | Translate DateTime Format: date-format | From UNIX Timestamp: date-parse | ' +
    'To UNIX Timestamp: date-parse | DateTime Delta: date-add',
  hash:
    'Generate all hashes | Generate all checksums | MD2: hash | MD4: hash | MD5: hash | SHA1: hash | SHA2: hash | SHA3: hash | ' +
    'Keccak: hash | RIPEMD: hash | Whirlpool: hash | BLAKE2b: hash | BLAKE3: hash | HMAC: hmac | Adler-32 Checksum: hash | ' +
    'CRC Checksum: hash',
  format:
    'Generic Code Beautify | JavaScript Beautify: js-format | JavaScript Minify: js-minify | XML Beautify: xml-format | ' +
    'XML Minify: xml-minify | SQL Beautify: sql-format | SQL Minify: sql-minify | CSS Beautify: css-format | CSS Minify: css-minify',
  json: 'JSON Beautify: json-format | JSON Minify: json-minify | Jq: jq | JPath expression: json-query',
  markdown: 'Render Markdown: markdown-to-html',
  image: 'Resize Image: image-compress | Convert Image Format: image-compress',
  pdf: 'Render PDF',
  'pdf-organize':
    'Merge PDF: pdf-merge | Combine PDFs: pdf-merge | Split PDF: pdf-split | Rotate PDF: pdf-pages | Delete PDF pages: pdf-pages | Unlock PDF: pdf-unlock | Remove PDF password: pdf-unlock | Protect PDF: pdf-protect | JPG to PDF: images-to-pdf',
  ids: 'Generate UUID: uuid | Analyse UUID: uuid-inspect',
  totp: 'Generate TOTP: totp',
  qr: 'Generate QR Code: qr-encode | Parse QR Code: qr-decode',
  'mock-data': 'Generate Lorem Ipsum: mock-data',
};

/** Model-labelled: what people call these tools. */
export const ORDINARY = {
  html: 'html2md | html to markdown | html to jsx | svg to react | google docs to markdown | rich text to markdown',
  unicode:
    'remove BOM: remove-invisible | zero width space | invisible characters | homoglyph | unicode normalize | code points',
  jwt: 'JWT Decoder | JWE decrypt: jwt-decrypt',
  archive: 'unzip | zip viewer | extract tar | open jar | zstd | decompress xz | bzip2 | brotli | create zip',
  file: 'hex viewer | hexdump | xxd | magic bytes | exif viewer | exiftool | Remove EXIF: metadata-remove | strip metadata | extract strings | what is this file',
  diff: 'Diff Checker',
  cron: 'Cron Parser',
  convert:
    'xlsx to json | Excel to CSV | parquet to csv | msgpack to json | cbor decoder | bson to json | csv to markdown table | json to sql insert',
  log: 'log viewer | log analyzer | lnav | syslog viewer | nginx log | parse log: log-parse',
  har: 'har viewer | har sanitizer | HAR analyzer',
  compare:
    'compare two lists: list-compare | list intersection: list-compare | csv diff: table-compare | compare spreadsheets: table-compare',
  sql: 'sqlite viewer | query csv with sql: sql-query | datasette | duckdb | db browser | parquet viewer',
  keys: 'PEM to JWK | JWK to PEM | pfx to pem | CSR generator | self-signed certificate | RSA Encrypt: rsa-encrypt | ssh key converter',
  xml: 'XPath tester: xpath | XSD validator: xml-validate | CSS selector: html-select | xmllint',
  http: '502 bad gateway | HTTP status codes: http-status | MIME types: media-type | User-agent parser: user-agent-parse | Basic auth generator: basic-auth',
  saml: 'SAML-tracer | SAML decoder: saml-decode | SAMLResponse | saml metadata',
  protobuf: 'Protobuf Decode: protobuf-decode | protobuf decoder | grpc | protoc | protocol buffers',
  pipeline: 'Tool Chainer | Register | Subsection',
  hash: 'Hash Generator | SHA-1: hash | sha 256: hash',
  json: 'json formatter | jsonformatter | JSON validator | JSON viewer | jsno | JSON to TypeScript: json-to-types',
  encode:
    'shell escape: shell-string-encode | bash escape: shell-string-encode | ascii codes: charcode-encode | python repr: python-string-encode | C string escape: c-string-encode | Text to Binary: binary-encode | hex to text: hex-decode',
  format: 'XML prettify: xml-format | JS minifier: js-minify | HTML beautifier: html-format',
  base64: 'b64 dec: base64-decode',
  ids: 'GUID generator: uuid',
  datetime: 'epoch converter | time stamp | timezone converter: timezone-convert',
  color: 'colour picker | hex to rgb: color-convert | contrast checker: color-contrast',
  number: 'binary to decimal: base-convert',
  image: 'png to webp | photo optimiser | crop image | rotate image | tiff to png | png to ico | favicon generator',
  calculator:
    'ms to minutes: unit-convert | bytes to human readable: unit-convert | unit converter: unit-convert | GiB to MB: unit-convert | bytes converter: unit-convert',
  network: 'merge cidr: range-to-cidr | cidr to ip range: cidr-to-range',
  regex: 're2 | golang regex',
  text: 'dos2unix: line-endings | CRLF to LF: line-endings | randomize lines: shuffle-lines | word counter: text-stats',
};
