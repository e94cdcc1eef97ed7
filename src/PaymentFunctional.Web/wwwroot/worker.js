// Runs the C# away from the page's own thread. It is started from memory, so it imports nothing by name.
/** @import { Choices, Runtime } from '../Messages/messages' */

const millisecondsBetweenReports = 100;

/** @type {Map<number, File>} */
let uploads = new Map();
let lastReport = 0;

/** @type {Promise<{ Answer(request: string): string }>} */
let bridge;

/** @param {number} id */
function readUpload(id) {
  const file = /** @type {File} */ (uploads.get(id));
  try {
    return new Uint8Array(new FileReaderSync().readAsArrayBuffer(file));
  } catch {
    // It was changed or moved after it was chosen.
    return null;
  }
}

/** @param {string} progress */
function showProgress(progress) {
  const isCount = /^\d/.test(progress);
  if (!isCount || performance.now() - lastReport > millisecondsBetweenReports) {
    lastReport = performance.now();
    postMessage({ progress });
  }
}

/** @param {Runtime} addresses */
async function start(addresses) {
  const { dotnet } = await import(addresses['dotnet.js']);

  /** Scripts are imported by their address. @param {string} _kind @param {string} name */
  const load = (_kind, name) => name.endsWith('.js') ? addresses[name] : fetch(addresses[name]);

  // Fewer collections, and compiling shorter runs of code, each take a tenth off a large plan.
  const started = await dotnet
    .withResourceLoader(load)
    .withEnvironmentVariable('MONO_GC_PARAMS', 'nursery-size=32m')
    .withRuntimeOptions(['--jiterpreter-minimum-trace-value=8'])
    .create();
  started.setModuleImports('worker', { readUpload, showProgress });
  const exported = await started.getAssemblyExports(started.getConfig().mainAssemblyName);
  return exported.PaymentFunctional.Web.Bridge;
}

// With an onmessage of its own, the runtime would take this worker for one of its threads.
addEventListener('message', async ({ data }) => {
  if (data.runtime) {
    bridge = start(data.runtime);
    return;
  }

  try {
    /** @type {Choices} */
    const { files, settings } = data.choices;
    uploads = new Map(Object.values(files).flat().concat(settings ?? []).map(({ id, file }) => [id, file]));
    postMessage({ reply: JSON.parse((await bridge).Answer(JSON.stringify(data.choices))) });
  } catch (fault) {
    postMessage({ fault: String(fault) });
  }
});
