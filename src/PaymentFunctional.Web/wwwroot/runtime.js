// Fetches the .NET runtime once and keeps it in memory, so that a stopped worker is replaced without any request.
/** @import { Runtime } from '../Messages/messages' */

const framework = new URL('_framework/', import.meta.url);

/** Policies add up, and a worker inherits them. With this one, nothing can be asked of any host, even the page's own. */
const sealed = "default-src 'none'; script-src blob: 'wasm-unsafe-eval'; connect-src blob:; style-src 'unsafe-inline'; img-src data:";

/** The smallest WebAssembly module. */
const emptyModule = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);

/** @type {string | null} */
let hostsPolicy = null;
addEventListener('securitypolicyviolation', ({ originalPolicy }) => {
  const isOwn = [...document.querySelectorAll('meta')].some(meta => meta.content === originalPolicy);
  if (!isOwn) hostsPolicy ??= originalPolicy;
});

/** Why the page cannot work, if its host's content policy has refused it something. */
export function blockingPolicy() {
  return hostsPolicy && `The content policy of this page's host (${hostsPolicy}) does not let it run. Whoever runs the host must allow `
    + "script-src 'self' blob: 'wasm-unsafe-eval'; worker-src blob:; connect-src 'self' blob:; style-src 'self' 'unsafe-inline', or send no policy with this folder.";
}

/** What a policy refuses inside the worker is not told to the page, so the page tries the same things first. */
async function tryThePolicy() {
  const script = URL.createObjectURL(new Blob([''], { type: 'text/javascript' }));
  try {
    await Promise.all([WebAssembly.compile(emptyModule), fetch(script), import(script)]);
  } catch (fault) {
    // The browser tells of a refusal in a task of its own.
    await new Promise(resolve => setTimeout(resolve, 100));
    throw fault;
  }
}

/** @param {URL} url */
async function keep(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url.pathname} could not be fetched (${response.status})`);
  if (!url.pathname.endsWith('.js')) {
    return URL.createObjectURL(new Blob([await response.arrayBuffer()], { type: 'application/wasm' }));
  }

  // The runtime resolves names against its own address, which one in memory cannot serve for.
  const script = (await response.text()).replaceAll('import.meta.url', JSON.stringify(url.href));
  return URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
}

/**
 * @param {(share: number) => void} onProgress
 * @returns {Promise<Runtime>}
 */
export async function loadAndSeal(onProgress) {
  await tryThePolicy();
  const { config } = await import(new URL('dotnet.boot.js', framework).href);
  const assets = Object.values(config.resources).filter(Array.isArray).flat();
  const names = ['../worker.js', 'dotnet.js', 'dotnet.boot.js', ...assets.map(asset => asset.name)];

  /** @type {Record<string, string>} */
  const addresses = {};
  await Promise.all(names.map(async name => {
    addresses[name] = await keep(new URL(name, framework));
    onProgress(Object.keys(addresses).length / names.length);
  }));

  document.head.append(Object.assign(document.createElement('meta'), { httpEquiv: 'Content-Security-Policy', content: sealed }));
  return addresses;
}
