// A browser's "Copy as PowerShell" holds no curl: it calls Invoke-WebRequest. This gives the curl that does the same.
import { quote } from '~/engine/wording';
import { faultAt } from '~/formats/text/text-fault';
import { GAP, PowerShellScanner } from '~/formats/shell/powershell';
import type { Command, Warn } from '~/formats/shell/scanner';

export const WEB_REQUEST =
  /^\s*(?:\$\w+\s*=\s*)?(?:Invoke-(?:WebRequest|RestMethod)|iwr|irm|New-Object\s+Microsoft\.PowerShell)\b/i;

const OPTIONS = new Map(
  Object.entries({ uri: '--url', useragent: '-A', outfile: '-o', timeoutsec: '-m', proxy: '-x' }),
);

/** The browser copies HTTP/2's own fields as if they were headers. */
const PSEUDO_HEADER = /^(?:authority|method|path|scheme)$/;

class WebRequestReader extends PowerShellScanner {
  private readonly texts = ['curl', '--globoff', '--location', '--fail'];
  private readonly headers: [string, string][] = [];
  private method = 'GET';
  private body?: [option: string, value: string];

  read(): Command {
    this.session();
    if (!this.take(/(?:\$\w+\s*=\s*)?(?:Invoke-(?:WebRequest|RestMethod)|iwr|irm)\b/iy)) this.refuse();
    while (this.take(GAP) && this.sees(/[^\s|;#]/y)) this.parameter();
    this.finish(/[\s;]+|#.*/y);

    const { texts, headers, method, body } = this;
    const isFromHttp2 = headers.some(([name]) => name === 'authority');
    for (const [name, value] of headers) {
      if (!isFromHttp2 || !PSEUDO_HEADER.test(name)) texts.push('-H', value ? `${name}: ${value}` : `${name};`);
    }
    // Only a POST has the form's type by default.
    const hasType = headers.some(([name]) => /^content-type$/i.test(name));
    if (body) texts.push(...body, ...(hasType || method === 'POST' ? [] : ['-H', 'Content-Type:']));
    return { words: [...texts, '-X', method].map((text) => ({ text, offset: 0 })) };
  }

  private session(): void {
    for (;;) {
      if (this.take(/[\s;]+|#.*|\$\w+\s*=\s*New-Object\s+Microsoft\.PowerShell\.Commands\.WebRequestSession/iy))
        continue;
      if (this.take(/\$\w+\.UserAgent\s*=\s*/iy)) this.texts.push('-A', this.literal());
      else if (this.take(/\$\w+\.Cookies\.Add\(\(New-Object System\.Net\.Cookie\(/iy)) {
        const values = [this.literal()];
        while (this.take(/\s*,\s*/y)) values.push(this.literal());
        if (!this.take(/\)\)\)/y)) this.refuse();
        this.texts.push('-b', values.slice(0, 2).join('='));
      } else return;
    }
  }

  private parameter(): void {
    const written = this.take(/-\w+/y);
    const name = written.slice(1).toLowerCase() || 'uri';
    const option = OPTIONS.get(name);
    if (name === 'usebasicparsing') return;
    if (name === 'skipcertificatecheck') return void this.texts.push('-k');
    const start = this.index - written.length;
    this.take(GAP);
    if (option) this.texts.push(option, this.value());
    else if (name === 'method') this.method = this.literal().toUpperCase();
    else if (name === 'contenttype') this.headers.push(['Content-Type', this.value()]);
    else if (name === 'headers') this.readHeaders();
    else if (name === 'body') this.body = ['--data-raw', this.bodyText()];
    else if (name === 'infile') this.body = ['--data-binary', `@${this.value()}`];
    else if (name === 'websession') this.take(/\$\w+/y);
    else throw faultAt(this.text, start, `The parameter ${quote(written)} cannot be converted. Take it out first.`);
  }

  private readHeaders(): void {
    if (!this.take(/@\{[\s;]*/y)) this.refuse();
    while (!this.take(/\}/y)) {
      const name = this.take(/[\w-]+/y) || this.literal();
      if (!this.take(/\s*=\s*/y)) this.refuse();
      const value = this.take(/\d+(?=[\s;}])/y) || (this.sees(/['"]/y) ? this.quoted() : this.value());
      this.headers.push([name, value]);
      this.take(/[\s;]+/y);
    }
  }

  private bodyText(): string {
    if (!this.take(/\(\[System\.Text\.Encoding\]::UTF8\.GetBytes\(/iy)) return this.literal();
    const text = this.literal();
    return this.take(/\)\)/y) ? text : this.refuse();
  }

  /** A variable by itself could hold an object, which PowerShell would encode. */
  private literal(): string {
    return this.sees(/\$(?!env:)/iy) ? this.refuse() : this.value();
  }

  private value(): string {
    return this.sees(/@['"]\r?\n|[^\s@()|;&<>{}]/y) ? this.word() : this.refuse();
  }

  private refuse(): never {
    const advice = 'Write the value out in quotes, or choose "Copy as cURL" in the browser.';
    throw faultAt(this.text, this.index, `PowerShell is not run, so this part cannot be converted. ${advice}`);
  }
}

export const readWebRequest = (text: string, warn: Warn) => new WebRequestReader(text, warn).read();
