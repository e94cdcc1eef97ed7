// The places for files: choosing or dropping one, its first rows, and what each column is taken for.
/** @import { Column, Need, Sheet } from '../Messages/messages' */
/**
 * @typedef {object} Actions
 * @property {(slot: string, file: File | null) => void} choose
 * @property {(slot: string) => Record<string, string>} chosen The headings that the user gave to fields.
 * @property {(slot: string, heading: string, field: string, former: string[]) => void} assign
 */
import { make, refill } from './dom.js';

/** @type {WeakMap<Element, string>} */
const shown = new WeakMap();

/**
 * @param {Sheet} sheet
 * @param {Actions} actions
 */
function chooser({ slot, fileName }, actions) {
  const picker = make('input', { type: 'file', id: `${slot.name}.file`, hidden: true });
  picker.onchange = () => {
    if (picker.files?.length) actions.choose(slot.name, picker.files[0]);
    picker.value = '';
  };
  const choose = make('button', { id: `${slot.name}.choose`, onclick: () => picker.click() }, fileName ? 'Choose another' : 'Choose a file');
  choose.setAttribute('aria-describedby', `${slot.name}.title`);
  const remove = make('button', { className: 'link', ariaLabel: `Remove ${fileName}` }, 'remove');
  remove.onclick = () => {
    choose.focus();
    actions.choose(slot.name, null);
  };
  const beside = fileName ? [make('strong', {}, fileName), remove] : [make('span', { className: 'aside' }, 'or drop it here')];
  return make('div', { className: 'chooser' }, picker, choose, ...beside);
}

/**
 * @param {Sheet} sheet
 * @param {Need} need
 * @param {number} at
 * @param {Actions} actions
 */
function ask({ slot, columns }, need, at, actions) {
  const prompt = make('option', { disabled: true, selected: !need.likely }, 'Choose a column');
  const headings = columns.map(({ heading }) => new Option(heading, heading, false, heading === need.likely));
  const list = make('select', { id: `${slot.name}.need.${need.field}` }, prompt, ...headings, need.none ? new Option(need.none, '') : '');

  // Arrow keys change a closed list at once, and the question would be gone before the right column was reached.
  const confirm = make('button', { id: `${slot.name}.confirm.${at}`, disabled: !need.likely }, 'Use it');
  list.onchange = () => confirm.disabled = false;
  confirm.onclick = () => {
    document.getElementById(`${slot.name}.choose`)?.focus();
    const former = columns.find(column => column.heading === list.value)?.fields ?? [];
    actions.assign(slot.name, list.value, need.field, former);
  };
  return make('div', { className: 'need warning' }, make('label', { htmlFor: list.id }, need.text), list, confirm);
}

/**
 * @param {Sheet} sheet
 * @param {Column} column
 * @param {number} at
 * @param {Actions} actions
 */
function heading({ slot, meanings }, column, at, actions) {
  const chosen = actions.chosen(slot.name);
  const ownChoice = column.fields.find(field => chosen[field] === column.heading);
  const unused = new Option('not used', '');
  const options = meanings.map(({ name, description }) => make('option', { value: name, title: description }, name.replaceAll('_', ' ')));
  const list = make('select', { id: `${slot.name}.column.${at}`, ariaLabel: `What ${column.heading} holds` }, unused, ...options);
  list.value = ownChoice ?? column.fields[0] ?? '';
  list.title = list.selectedOptions[0]?.title ?? '';
  list.classList.toggle('used', list.value !== '');
  list.onchange = () => actions.assign(slot.name, column.heading, list.value, column.fields);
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
  return make('div', { className: 'scroll' }, make('table', {}, make('thead', {}, headings), make('tbody', {}, ...rows)));
}

/**
 * @param {Sheet} sheet
 * @param {Actions} actions
 */
function card(sheet, actions) {
  const { slot } = sheet;
  const node = make(
    'section',
    { className: sheet.fileName ? 'sheet filled' : 'sheet', id: `${slot.name}.sheet` },
    make('h2', { id: `${slot.name}.title` }, slot.title),
    make('p', { className: 'aside' }, slot.hint),
    chooser(sheet, actions),
    ...sheet.needs.map((need, at) => ask(sheet, need, at, actions)),
    sheet.needs.length > 0 ? make('p', { className: 'aside' }, 'If the file has no such column, add one in your spreadsheet, and choose the file again.') : '',
    sheet.columns.length > 0 ? firstRows(sheet, actions) : '');
  node.ondragover = () => node.classList.add('over');
  node.ondragleave = () => node.classList.remove('over');
  node.ondrop = event => {
    node.classList.remove('over');
    if (event.dataTransfer?.files.length) actions.choose(slot.name, event.dataTransfer.files[0]);
  };
  return node;
}

/**
 * @param {Element} parent
 * @param {Sheet[]} sheets
 * @param {Actions} actions
 */
export function showSheets(parent, sheets, actions) {
  const content = JSON.stringify(sheets.map(sheet => [sheet, actions.chosen(sheet.slot.name)]));
  if (shown.get(parent) !== content) refill(parent, sheets.map(sheet => card(sheet, actions)));
  shown.set(parent, content);
}
