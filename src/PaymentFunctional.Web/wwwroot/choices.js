// What the user has chosen in one view. Each view keeps its own, and nothing outlasts the page.
/** @import { Choices } from '../Messages/messages' */

let lastUploadId = 0;

export class ViewChoices {
  /** @type {Map<number, File>} */
  uploads = new Map();

  /** @type {Choices} */
  #choices;

  /** @param {string} view */
  constructor(view) {
    this.#choices = { view, files: {}, columns: {}, values: {}, wanted: null };
  }

  /** @param {string | null} wanted The file to save, or null for the answer on the screen. */
  request(wanted) {
    return { ...this.#choices, wanted };
  }

  /** @param {Record<string, string | undefined>} changes */
  set(changes) {
    for (const [name, value] of Object.entries(changes)) {
      if (value === undefined) delete this.#choices.values[name];
      else this.#choices.values[name] = value;
    }
  }

  /**
   * @param {string} slot
   * @param {File | null} file
   */
  choose(slot, file) {
    const { files, columns } = this.#choices;
    this.uploads.delete(files[slot]?.id);
    delete files[slot];
    delete columns[slot];
    if (file) {
      files[slot] = { id: ++lastUploadId, name: file.name, size: file.size };
      this.uploads.set(lastUploadId, file);
    }
  }

  /** @param {string} slot */
  chosen(slot) {
    return this.#choices.columns[slot] ??= {};
  }

  /**
   * A column has one meaning. An empty field leaves it unused, and an empty heading says that a field has no column.
   * @param {string} slot
   * @param {string} heading
   * @param {string} field
   * @param {string[]} former What the column was taken for until now, perhaps by its heading alone.
   */
  assign(slot, heading, field, former) {
    const chosen = this.chosen(slot);
    for (const other of former) chosen[other] = '';
    if (field) chosen[field] = heading;
  }
}
