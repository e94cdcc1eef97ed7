// The places for files: choosing or dropping one, its first rows, and what each column is taken for.
/** @import { Column, Need, Sheet } from '../Messages/messages' */
/**
 * @typedef {object} Actions
 * @property {(sheet: Sheet, files: File[], isAdding: boolean) => void} take
 * @property {(sheet: Sheet, at: number) => void} remove
 * @property {(sheet: Sheet, answers: { heading: string, field: string }[]) => void} assign
 */
import { make, paragraphs, refill } from './dom.js';

/** @type {WeakMap<Element, string>} */
const shown = new WeakMap();

/** What has been picked in a question's list and not yet used, by the list's id and the file's headings. @type {Map<string, string>} */
const pending = new Map();

/** The places whose columns the user has opened. @type {Set<string>} */
const opened = new Set();

/**
 * A button that opens the browser's dialog, and its hidden input.
 * @param {Sheet} sheet
 * @param {'choose' | 'add'} verb
 * @param {string} label
 * @param {Actions} actions
 */
function picker(sheet, verb, label, actions) {
  const { name, takesSeveral } = sheet.slot;
  const input = make('input', { type: 'file', id: `${name}.${verb === 'add' ? 'more' : 'file'}`, hidden: true, multiple: takesSeveral });
  input.onchange = () => {
    if (input.files?.length) actions.take(sheet, [...input.files], verb === 'add');
    input.value = '';
  };
  const button = make('button', { id: `${name}.${verb}`, className: 'pick', onclick: () => input.click() }, label);
  button.setAttribute('aria-describedby', `${name}.title`);
  return [input, button];
}

/**
 * @param {Sheet} sheet
 * @param {Actions} actions
 */
function chooser(sheet, actions) {
  const { slot, fileNames } = sheet;
  const title = make('h2', { id: `${slot.name}.title` }, slot.title);
  if (fileNames.length === 0) {
    const label = slot.takesSeveral ? 'Choose files' : 'Choose a file';
    const drop = make('span', { className: 'aside' }, slot.takesSeveral ? 'or drop them here' : 'or drop it here');
    return [title, make('p', { className: 'aside' }, slot.hint), make('div', { className: 'chooser' }, ...picker(sheet, 'choose', label, actions), drop)];
  }

  const files = fileNames.map((fileName, at) => {
    const remove = make('button', { className: 'link', ariaLabel: `Remove ${fileName}` }, 'remove');
    remove.onclick = () => {
      document.getElementById(`${slot.name}.choose`)?.focus();
      actions.remove(sheet, at);
    };
    return make('span', {}, fileName, ' ', remove);
  });
  const more = slot.takesSeveral ? picker(sheet, 'add', 'Add more', actions) : [];
  return [make('div', { className: 'chooser' }, title, ...files, ...picker(sheet, 'choose', 'Choose another', actions), ...more)];
}

/**
 * @param {Sheet} sheet
 * @param {Need} need
 */
function listFor({ slot, columns }, need) {
  const id = `${slot.name}.need.${need.field}`;
  const key = JSON.stringify([id, columns.map(column => column.heading)]);
  const prompt = make('option', { disabled: true, selected: true }, 'Choose a column');
  const headings = columns.map(({ heading }) => new Option(heading, heading));
  const list = make('select', { id }, prompt, ...headings, need.none ? new Option(need.none, '') : '');
  const picked = pending.get(key) ?? need.likely;
  if (picked !== null) list.value = picked;
  list.addEventListener('change', () => pending.set(key, list.value));
  return { list, need, forget: () => pending.delete(key) };
}

/**
 * The questions for the columns that were not found. Arrow keys change a closed list at once, and its question would be
 * gone before the right column was reached, so an answer counts only with its button.
 * @param {Sheet} sheet
 * @param {Actions} actions
 */
function questions(sheet, actions) {
  const lists = sheet.needs.map(need => listFor(sheet, need));

  /**
   * @param {string} name
   * @param {string} label
   * @param {typeof lists} used
   */
  function button(name, label, used) {
    const confirm = make('button', { id: `${sheet.slot.name}.confirm.${name}` }, label);
    const enable = () => confirm.disabled = used.some(({ list }) => list.selectedIndex <= 0);
    used.forEach(({ list }) => list.addEventListener('change', enable));
    enable();
    confirm.onclick = () => {
      document.getElementById(`${sheet.slot.name}.choose`)?.focus();
      used.forEach(({ forget }) => forget());
      actions.assign(sheet, used.map(({ list, need }) => ({ heading: list.value, field: need.field })));
    };
    return confirm;
  }

  return [
    ...lists.map((one, at) => make('div', { className: 'need warning' }, make('label', { htmlFor: one.list.id }, one.need.text), one.list, button(`${at}`, 'Use it', [one]))),
    lists.length > 1 ? make('div', { className: 'need' }, button('all', 'Use them all', lists)) : '',
    ...[...new Set(sheet.needs.map(need => need.otherwise))].map(text => make('p', { className: 'aside' }, text)),
  ];
}

/**
 * @param {Sheet} sheet
 * @param {Column} column
 * @param {number} at
 * @param {Actions} actions
 */
function heading(sheet, column, at, actions) {
  const { slot, meanings, chosen } = sheet;
  const ownChoice = column.fields.find(field => chosen[field] === column.heading);
  const unused = new Option('not used', '');
  const options = meanings.map(({ name, description }) => make('option', { value: name, title: description }, name.replaceAll('_', ' ')));
  const list = make('select', { id: `${slot.name}.column.${at}`, ariaLabel: `What ${column.heading} holds` }, unused, ...options);
  list.value = ownChoice ?? column.fields[0] ?? '';
  list.title = list.selectedOptions[0]?.title ?? '';
  list.classList.toggle('used', list.value !== '');
  list.onchange = () => {
    opened.add(slot.name);
    actions.assign(sheet, [{ heading: column.heading, field: list.value }]);
  };
  return make('th', { scope: 'col' }, column.heading, list);
}

/**
 * @param {Sheet} sheet
 * @param {Actions} actions
 */
function firstRows(sheet, actions) {
  const { columns } = sheet;
  const headings = make('tr', {}, ...columns.map((column, at) => heading(sheet, column, at, actions)));
  const rows = columns[0].firstCells.map((_, row) => make('tr', {}, ...columns.map(column => make('td', {}, column.firstCells[row]))));
  const table = make('div', { className: 'scroll' }, make('table', {}, make('thead', {}, headings), make('tbody', {}, ...rows)));

  // Once nothing is asked, the answer comes first.
  const summary = make('summary', { id: `${sheet.slot.name}.columns` }, `Check the columns. ${meaningsInWords(columns)}`);
  const box = make('details', { open: opened.has(sheet.slot.name) || sheet.needs.length + sheet.errors.length > 0 }, summary, table);
  summary.onclick = () => box.open ? opened.delete(sheet.slot.name) : opened.add(sheet.slot.name);
  return box;
}

/** Only those that a heading does not say by itself. @param {Column[]} columns */
function meaningsInWords(columns) {
  const used = columns.filter(column => column.fields.length > 0);
  const inWords = (/** @type {string} */ name) => name.toLowerCase().replaceAll('_', ' ');
  const renamed = used.filter(({ heading, fields }) => inWords(heading) !== inWords(fields[0]));
  const meanings = renamed.map(({ heading, fields }) => `; ${heading} is the ${inWords(fields[0])}`);
  return `${used.length} of ${columns.length} are used${meanings.join('')}.`;
}

/**
 * @param {Sheet} sheet
 * @param {Actions} actions
 */
function card(sheet, actions) {
  const node = make(
    'section',
    { className: sheet.fileNames.length > 0 ? 'sheet filled' : 'sheet', id: `${sheet.slot.name}.sheet` },
    ...chooser(sheet, actions),
    make('div', { className: 'errors', id: `${sheet.slot.name}.errors`, role: 'alert' }, ...paragraphs(sheet.errors)),
    ...questions(sheet, actions),
    sheet.columns.length > 0 ? firstRows(sheet, actions) : '');
  node.ondragover = () => node.classList.add('over');
  node.ondragleave = () => node.classList.remove('over');
  node.ondrop = event => {
    node.classList.remove('over');
    if (event.dataTransfer?.files.length) actions.take(sheet, [...event.dataTransfer.files], false);
  };
  return node;
}

/**
 * @param {Element} parent
 * @param {Sheet[]} sheets
 * @param {Actions} actions
 */
export function showSheets(parent, sheets, actions) {
  const content = JSON.stringify(sheets);
  if (shown.get(parent) !== content) refill(parent, sheets.map(sheet => card(sheet, actions)));
  shown.set(parent, content);
}
