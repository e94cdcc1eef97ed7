// The worker, as the page sees it: one request at a time, which can be stopped.
/** @import { Choices, Reply, Runtime } from '../Messages/messages' */

export class Engine {
  #runtime;
  #onProgress;
  #worker;

  /** @type {((reply: Reply | null) => void) | null} */
  #resolve = null;

  /**
   * @param {Runtime} runtime
   * @param {(text: string) => void} onProgress
   */
  constructor(runtime, onProgress) {
    this.#runtime = runtime;
    this.#onProgress = onProgress;
    this.#worker = this.#start();
  }

  /**
   * @param {Choices} choices
   * @returns {Promise<Reply | null>} Null if it was stopped.
   */
  ask(choices) {
    return new Promise((resolve, reject) => {
      /** @param {string} fault */
      const fail = fault => {
        reject(new Error(fault));
        this.stop();
      };
      this.#resolve = resolve;
      this.#worker.onerror = event => fail(event.message ?? 'the worker did not start');
      this.#worker.onmessage = ({ data }) => {
        if (data.progress) this.#onProgress(data.progress);
        else if (data.fault) fail(data.fault);
        else resolve(data.reply);
      };
      this.#worker.postMessage({ choices });
    });
  }

  /** C# cannot hear a message while it works, so the worker is ended and another takes its place. */
  stop() {
    this.#worker.terminate();
    this.#worker = this.#start();
    this.#resolve?.(null);
  }

  #start() {
    const worker = new Worker(this.#runtime['../worker.js'], { type: 'module' });
    worker.postMessage({ runtime: this.#runtime });
    return worker;
  }
}
