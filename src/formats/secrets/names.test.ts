import { expect, test } from 'vitest';
import { isSecretName } from './names';

test.each(
  `Authorization Proxy-Authorization Set-Cookie X-Api-Key apikey X-CSRF-Token csrfmiddlewaretoken JSESSIONID PHPSESSID
  connect.sid client_secret X-Amz-Signature sig PGPASSWORD user[password] password2 pwd SECRET_KEY_BASE accessToken
  Ocp-Apim-Subscription-Key code_verifier SAMLResponse`.split(/\s+/),
)('%s names a secret', (name) => expect(isSecretName(name)).toBe(true));

test.each(
  `Content-Type token_type password_file max_tokens nextPageToken author bypass minipass proxy_pass publicKey key theme
  Sec-WebSocket-Key Access-Control-Allow-Credentials WWW-Authenticate hasPassword secretName`.split(/\s+/),
)('%s does not', (name) => expect(isSecretName(name)).toBe(false));
