// What the user has chosen in one view. Each view keeps its own.
/** @import { Adopted, Choices, ColumnChoices, Sheet, Upload } from '../Messages/messages' */

/** @param {File} file */
export function uploadOf(file) {
  return { id: crypto.getRandomValues(new Uint32Array(1))[0] >>> 1, name: file.name, size: file.size, file };
}

/** A record names its inputs, so no two may be called the same. @param {Upload[]} uploads */
function namedApart(uploads) {
  const names = new Set();
  return uploads.map(upload => {
    let name = upload.name;
    for (let copy = 2; names.has(name); copy++) name = `(${copy}) ${upload.name}`;
    names.add(name);
    return { ...upload, name };
  });
}

export class ViewChoices {
  /** @type {Record<string, Upload[]>} */
  files = {};

  /** @type {Record<string, ColumnChoices>} */
  columns = {};

  /** @type {Record<string, string>} */
  values = {};

  /** @param {string} view */
  constructor(view) {
    this.view = view;
  }

  /**
   * A copy, which later changes leave alone.
   * @param {string} step
   * @returns {Choices}
   */
  request(step) {
    const { columns, values } = structuredClone({ columns: this.columns, values: this.values });
    return { view: this.view, step, files: { ...this.files }, columns, values, wanted: null, settings: null };
  }

  /** @param {Record<string, string | null | undefined>} changes */
  set(changes) {
    for (const [name, value] of Object.entries(changes)) {
      if (typeof value === 'string') this.values[name] = value;
      else delete this.values[name];
    }
  }

  /** @param {Adopted} settings */
  adopt({ values, columns }) {
    this.set(values);
    Object.assign(this.columns, columns);
  }

  /**
   * The choices of columns stay, for the headings that the new files have too.
   * @param {string} slot
   * @param {Upload[]} uploads
   */
  choose(slot, uploads) {
    if (uploads.length > 0) this.files[slot] = namedApart(uploads);
    else delete this.files[slot];
  }

  /**
   * A column has one meaning. An empty field leaves it unused, and an empty heading says that a field has no column.
   * @param {Sheet} sheet
   * @param {string} heading
   * @param {string} field
   */
  assign(sheet, heading, field) {
    const headings = sheet.columns.map(column => column.heading);
    const earlier = this.columns[sheet.slot.name];
    const isOfThisFile = JSON.stringify(earlier?.headings) === JSON.stringify(headings);
    const chosen = isOfThisFile ? earlier.chosen : { ...sheet.chosen };
    for (const former of sheet.columns.find(column => column.heading === heading)?.fields ?? []) {
      if ((chosen[former] ?? heading) === heading) chosen[former] = '';
    }
    if (field) chosen[field] = heading;
    this.columns[sheet.slot.name] = { headings, chosen };
  }
}
