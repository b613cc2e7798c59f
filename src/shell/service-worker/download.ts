export interface PrecacheEntry {
  url: string;
  /** The file's SHA-256 in this build, in hex. */
  revision: string;
}

export async function hasDigest(response: Response, digest: string): Promise<boolean> {
  const actual = new Uint8Array(await crypto.subtle.digest('SHA-256', await response.clone().arrayBuffer()));
  return Array.from(actual, (byte) => byte.toString(16).padStart(2, '0')).join('') === digest;
}

/**
 * A file exactly as it was built, or an error that says why not. `afresh` goes past the browser's cache, and by a
 * query past a CDN's.
 */
export async function download(address: string, digest: string, afresh: boolean): Promise<Response> {
  const request = afresh ? fetch(`${address}?sha256=${digest}`, { cache: 'reload' }) : fetch(address);
  const response = await request.catch(() => Promise.reject(new Error('no connection')));
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  if (!(await hasDigest(response, digest))) throw new Error('the host sent another version');
  // Some hosts redirect index.html to its folder, and a navigation refuses a response that was redirected.
  return response.redirected ? new Response(response.body, { headers: response.headers }) : response;
}
