import { host } from '#host';

export function once<T>(load: () => Promise<T>): () => Promise<T> {
  let loaded: Promise<T> | undefined;
  return () => (loaded ??= load());
}

/** What an Emscripten module starts from. Its codec's chatter would otherwise reach the CLI's output. */
export async function emscriptenOptions(url: string, path: string) {
  const ignore = () => undefined;
  return { noInitialRun: true, wasmBinary: await host.readAsset({ url, path }), print: ignore, printErr: ignore };
}
