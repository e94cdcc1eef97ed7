// Sends the user's choices to the worker, and shows its replies. All figures and findings come from the C#.
/** @import { Reply } from '../Messages/messages' */
import { ViewChoices } from './choices.js';
import { byId, make, paragraphs, refill } from './dom.js';
import { Engine } from './engine.js';
import { showQuestions } from './questions.js';
import { showReport } from './report.js';
import { loadAndSeal } from './runtime.js';
import { showSheets } from './sheets.js';

/** Work that has taken this long is stopped for a newer request, since a new worker starts sooner than it may end. */
const millisecondsWorthWaiting = 2000;

/** @type {Reply} */
const nothing = { sheets: [], questions: [], report: null, caution: null, remarks: [], hasBadRows: false, errors: [], offers: [], saved: null };

const tabs = [...document.querySelectorAll('nav button')].map(tab => /** @type {HTMLButtonElement} */ (tab));
const views = new Map(tabs.map(tab => [tab, new ViewChoices(tab.dataset.view ?? '')]));
let choices = /** @type {ViewChoices} */ (views.get(tabs[0]));

/** @type {Engine | undefined} */
let engine;

/** What is still to be asked: the names of files to save, and null for the answer on the screen. @type {Set<string | null>} */
const queue = new Set();

/** @type {number | null} */
let busySince = null;
let headline = '';
let onShow = nothing;

/** @type {import('./sheets.js').Actions} */
const fileActions = {
  chosen: slot => choices.chosen(slot),
  choose: chooseFile,
  assign: (slot, heading, field, former) => change(() => choices.assign(slot, heading, field, former)),
};

/**
 * The answer for a file goes with it at once, since the next may take long or be stopped. A price list changes no answer.
 * @param {string} slot
 * @param {File | null} file
 */
function chooseFile(slot, file) {
  if (slot !== 'prices') {
    const waiting = { fileName: file?.name ?? null, columns: [], needs: [] };
    const sheets = onShow.sheets.filter(sheet => sheet.slot.name !== 'prices');
    show({ ...nothing, sheets: sheets.map(sheet => sheet.slot.name === slot ? { ...sheet, ...waiting } : sheet) });
  }
  change(() => choices.choose(slot, file));
}

/** @param {() => void} edit */
function change(edit) {
  edit();
  if (busySince !== null && performance.now() - busySince > millisecondsWorthWaiting) engine?.stop();
  ask(null);
}

/** @param {string | null} wanted */
async function ask(wanted) {
  queue.add(wanted);
  if (!engine || busySince !== null) return;

  showStatus('Working…', { isBusy: true });
  let isStopped = false;
  for (const next of queue) {
    queue.delete(next);
    busySince = performance.now();
    const asked = choices;
    const reply = await engine.ask(asked.request(next), asked.uploads).catch(asFault);
    isStopped = reply === null;
    if (reply && next !== null) save(reply);
    else if (reply && asked === choices) show(reply);
  }

  busySince = null;
  showStatus(isStopped ? 'Stopped.' : headline, { isStopped });
}

/**
 * @param {Error} fault
 * @returns {Reply}
 */
function asFault(fault) {
  return { ...nothing, errors: [`The page met a fault of its own (${fault.message}); please report it, and try the command, payterms.`] };
}

/**
 * @param {string} text
 * @param {{ isBusy?: boolean, isStopped?: boolean }} state
 */
function showStatus(text, { isBusy = false, isStopped = false }) {
  const hadFocus = document.activeElement?.closest('footer');
  byId('status').textContent = text;
  byId('view').ariaBusy = `${isBusy}`;
  byId('view').classList.toggle('stale', isStopped);
  byId('progress').hidden = !isBusy;
  byId('progress').removeAttribute('value');
  byId('stop').hidden = !isBusy;
  byId('resume').hidden = !isStopped;
  if (hadFocus) byId(isBusy ? 'stop' : 'resume').focus();
}

/** @param {Reply} reply */
function show(reply) {
  onShow = reply;
  const decision = showReport(reply.report);
  if (reply.report && reply.caution) byId('decision').prepend(make('p', { className: 'warning', id: 'caution' }, reply.caution));
  const waitsFor = reply.sheets.flatMap(sheet => sheet.needs)[0]?.text;
  headline = reply.errors[0] ?? (decision || waitsFor) ?? '';
  byId('errors').replaceChildren(...paragraphs(reply.errors));
  byId('saved').replaceChildren();
  showRemarks(reply);

  // The controls are ahead of a reply that a newer request is waiting to follow.
  if (queue.has(null)) return;
  showQuestions(reply.questions, reply.errors, changes => change(() => choices.set(changes)));
  showSheets(byId('sheets'), reply.sheets.filter(sheet => sheet.slot.name !== 'prices'), fileActions);
  showSheets(byId('prices'), reply.sheets.filter(sheet => sheet.slot.name === 'prices'), fileActions);
  refill(byId('offers'), reply.offers.map(({ name, label }) => make('button', { id: `save.${name}`, title: name, onclick: () => ask(name) }, label)));
  byId('takeaway').hidden = reply.offers.length === 0;
}

/** @param {Reply} reply */
function showRemarks({ remarks, hasBadRows }) {
  const box = /** @type {HTMLDetailsElement} */ (byId('remarks'));
  const hasWarnings = remarks.some(remark => remark.startsWith('warning'));
  box.hidden = remarks.length === 0;
  box.open = hasBadRows || hasWarnings;
  box.className = box.open ? 'warning' : '';
  box.children[0].textContent = hasBadRows ? 'Some rows could not be used, and the rest were' : 'Notes on the rows';
  box.children[1].replaceChildren(...paragraphs(remarks));
}

/** @param {Reply} reply */
function save({ saved, remarks, errors }) {
  byId('saved').replaceChildren(...paragraphs(remarks), ...errors.map(error => make('p', { className: 'warning' }, error)));
  if (!saved) return;
  const bytes = Uint8Array.from(atob(saved.bytes), letter => letter.charCodeAt(0));
  const address = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }));
  make('a', { href: address, download: saved.name }).click();
  URL.revokeObjectURL(address);
}

/** @param {HTMLButtonElement} opened */
function open(opened) {
  for (const tab of tabs) tab.ariaCurrent = tab === opened ? 'page' : null;
  byId('about').textContent = opened.dataset.about ?? '';
  queue.clear();
  show(nothing);
  change(() => choices = /** @type {ViewChoices} */ (views.get(opened)));
}

for (const tab of tabs) tab.onclick = () => open(tab);
byId('resume').onclick = () => ask(null);
byId('stop').onclick = () => {
  queue.clear();
  engine?.stop();
};

// A file that is dropped beside its place must not replace the page.
for (const event of ['dragover', 'drop']) addEventListener(event, dropped => dropped.preventDefault());

open(tabs[0]);
try {
  const runtime = await loadAndSeal(share => byId('progress').setAttribute('value', `${share}`));
  engine = new Engine(runtime, text => byId('status').textContent = `${text}…`);
  ask(null);
} catch (fault) {
  byId('errors').replaceChildren(...paragraphs([`The page could not be loaded: ${fault}. Serve its whole folder from a web host, and load it again.`]));
  showStatus('', {});
}
