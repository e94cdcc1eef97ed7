// The requests that wait for the worker. A newer answer for the screen replaces an older one, and nothing else is ever dropped.
/** @import { Choices, Reply } from '../Messages/messages' */
/** @import { Engine } from './engine.js' */
/** @typedef {{ request: Choices, onReply: (reply: Reply) => void, isForScreen: boolean }} Entry */

/** Work that has taken this long is stopped for a newer request, since a new worker starts sooner than it may end. */
const millisecondsWorthWaiting = 2000;

export class Requests {
  /** @type {Entry[]} */
  #waiting = [];

  /** @type {{ entry: Entry, since: number } | null} */
  #running = null;

  /** @type {Engine | undefined} */
  #engine;
  #shell;

  /** @param {{ onBusy(): void, onIdle(isStopped: boolean): void, asReply(fault: Error): Reply }} shell */
  constructor(shell) {
    this.#shell = shell;
  }

  get isBusy() {
    return !this.#engine || this.#running !== null;
  }

  /** Whether the controls are ahead of the reply that has just come. */
  get hasNewer() {
    return this.#waiting.some(entry => entry.isForScreen);
  }

  /** @param {Engine} engine */
  start(engine) {
    this.#engine = engine;
    this.#work();
  }

  /** @param {Entry} entry */
  add(entry) {
    if (entry.isForScreen && this.#waiting.at(-1)?.isForScreen) this.#waiting.pop();

    // A file that waits is made from the answer that is being worked out.
    const running = this.#running;
    const isWasted = entry.isForScreen && running?.entry.isForScreen && this.#waiting.length === 0;
    this.#waiting.push(entry);
    if (isWasted && performance.now() - running.since > millisecondsWorthWaiting) this.#engine?.stop();
    this.#work();
  }

  stop() {
    this.#waiting = [];
    this.#engine?.stop();
  }

  async #work() {
    if (!this.#engine || this.#running) return;
    this.#shell.onBusy();
    let isStopped = false;
    for (let entry; (entry = this.#waiting.shift());) {
      this.#running = { entry, since: performance.now() };
      const reply = await this.#engine.ask(entry.request).catch(this.#shell.asReply);
      isStopped = reply === null;
      if (reply) entry.onReply(reply);
    }

    this.#running = null;
    this.#shell.onIdle(isStopped);
  }
}
