/** See build/worker-chunk.ts. */
declare module 'virtual:worker-url' {
  const url: string;
  export default url;
}
