// Keeps each view's files and choices in the browser's own database, so that they outlast a reload.
/** @import { Upload } from '../Messages/messages' */
/** @import { ViewChoices } from './choices.js' */

const store = 'views';

/** The page refuses a larger file, so only its name and size are kept. */
const mostBytes = 20_000_000;

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function result(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** A chosen file only points to the disk, where it may change, so its bytes are kept. @param {Upload} upload */
async function packed({ file, ...upload }) {
  return { ...upload, bytes: upload.size > mostBytes ? new ArrayBuffer(0) : await file.arrayBuffer() };
}

/** @param {Awaited<ReturnType<typeof packed>>} kept */
function unpacked({ bytes, ...upload }) {
  return { ...upload, file: new File([bytes], upload.name) };
}

export class Memory {
  #database;
  #onFailure;

  /** Settles when all that has been asked for is written. */
  written = Promise.resolve();

  /** @param {() => void} onFailure Hears that the browser keeps nothing, or has no room. */
  constructor(onFailure) {
    this.#onFailure = onFailure;
    this.#database = (async () => {
      const opening = indexedDB.open('PaymentFunctional', 1);
      opening.onupgradeneeded = () => opening.result.createObjectStore(store);
      return await result(opening);
    })();
  }

  /** @param {ViewChoices} choices */
  async recall(choices) {
    try {
      const views = (await this.#database).transaction(store).objectStore(store);
      const [answers, files] = await Promise.all([result(views.get(`${choices.view} answers`)), result(views.get(`${choices.view} files`))]);
      Object.assign(choices, answers);
      for (const [slot, kept] of files ?? []) choices.files[slot] = kept.map(unpacked);
    } catch {
      this.#onFailure();
    }
  }

  /** @param {ViewChoices} choices */
  keepAnswers({ view, columns, values }) {
    this.#write(async () => views => views.put({ columns, values }, `${view} answers`));
  }

  /** @param {ViewChoices} choices */
  keepFiles({ view, files }) {
    const slots = Object.entries(files);

    // Should the new ones find no room, the old ones must not come back in their place.
    this.#write(async () => views => views.delete(`${view} files`));
    this.#write(async () => {
      const kept = await Promise.all(slots.map(async ([slot, uploads]) => [slot, await Promise.all(uploads.map(packed))]));
      return views => views.put(kept, `${view} files`);
    });
  }

  forget() {
    this.#write(async () => views => views.clear());
  }

  /** @param {() => Promise<(views: IDBObjectStore) => void>} prepare */
  #write(prepare) {
    this.written = this.written.then(async () => {
      const edit = await prepare();
      const transaction = (await this.#database).transaction(store, 'readwrite');
      edit(transaction.objectStore(store));
      await new Promise((resolve, reject) => {
        transaction.oncomplete = resolve;
        transaction.onabort = reject;
      });
    }).catch(this.#onFailure);
  }
}
