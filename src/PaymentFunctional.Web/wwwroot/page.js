// Joins the parts: what the user does changes the choices, which are kept and sent to the worker.
/** @import { Reply, Sheet, Upload } from '../Messages/messages' */
import { follow, here, showAddress, tabs } from './addresses.js';
import { uploadOf, ViewChoices } from './choices.js';
import { byId, paragraphs } from './dom.js';
import { Engine } from './engine.js';
import { Memory } from './memory.js';
import { Requests } from './requests.js';
import { blockingPolicy, loadAndSeal } from './runtime.js';
import { download, isThePriceList, nothing, showAnswer, showControls, showStatus, tell } from './screen.js';

const settingsStart = '# payterms ';

const memory = new Memory(() => byId('kept').textContent = 'This browser cannot keep your files, so a reload will lose them.');
const requests = new Requests({ onBusy: () => showStatus('Working…', { isBusy: true }), onIdle, asReply });
let views = freshViews();
let headline = '';
let onShow = nothing;

/** Counts the times that the screen was cleared, so that no answer to an earlier view or file is shown. */
let scene = 0;

const actions = {
  /** @type {import('./questions.js').Setter} */
  set: changes => change(() => choices().set(changes)),

  /** @type {import('./sheets.js').Actions['assign']} */
  assign: (sheet, answers) => change(() => answers.forEach(({ heading, field }) => choices().assign(sheet, heading, field))),

  /** @type {import('./sheets.js').Actions['remove']} */
  remove: ({ slot }, at) => choose(slot.name, choices().files[slot.name].filter((_, other) => other !== at)),
  take,

  /** @param {string} wanted */
  save: wanted => requests.add({ request: { ...request(), wanted }, onReply: download, isForScreen: false }),
};

function freshViews() {
  return new Map(tabs.map(tab => [tab, new ViewChoices(tab.dataset.view ?? '')]));
}

function choices() {
  return /** @type {ViewChoices} */ (views.get(here().tab));
}

function request() {
  return choices().request(here().step);
}

function ask() {
  const asked = scene;
  requests.add({ request: request(), onReply: reply => asked === scene && show(reply), isForScreen: true });
}

/** @param {() => void} edit */
function change(edit) {
  tell([]);
  edit();
  memory.keepAnswers(choices());
  ask();
}

/** @param {Reply} reply */
function show(reply) {
  onShow = reply;
  headline = showAnswer(reply);
  if (requests.hasNewer) return;
  showControls(reply, actions);
  for (const { name, value } of reply.questions.filter(question => question.isPinned && !choices().values[question.name])) {
    choices().set({ [name]: value });
    memory.keepAnswers(choices());
  }
}

/** @param {Sheet[]} sheets The places that stay. */
function clear(sheets) {
  scene++;
  onShow = { ...nothing, sheets };
  showAnswer(onShow);
  showControls(onShow, actions);
}

/**
 * Files that were chosen or dropped. One of the page's own settings is known by its first line.
 * @type {import('./sheets.js').Actions['take']}
 */
async function take({ slot }, files, isAdding) {
  const startedIn = choices();
  showStatus('Working…', { isBusy: true });
  tell([]);
  const starts = await Promise.all(files.map(file => file.slice(0, settingsStart.length).text().catch(() => '')));
  if (choices() !== startedIn) return;

  const tables = files.filter((_, at) => starts[at] !== settingsStart).map(uploadOf);
  const used = slot.takesSeveral ? tables : tables.slice(0, 1);
  if (used.length < tables.length) {
    tell([`This place takes one file, so ${used[0].name} is read, and not ${tables.slice(1).map(upload => upload.name).join(', ')}.`]);
  }
  if (used.length > 0) choose(slot.name, [...(isAdding && choices().files[slot.name] || []), ...used]);
  files.filter((_, at) => starts[at] === settingsStart).forEach(loadSettings);
}

/**
 * The answer for a file goes with it at once, since the next may take long or be stopped. A price list changes no answer.
 * @param {string} slot
 * @param {Upload[]} uploads
 */
function choose(slot, uploads) {
  const waiting = { fileNames: uploads.map(upload => upload.name), columns: [], needs: [], errors: [] };
  const place = onShow.sheets.find(sheet => sheet.slot.name === slot);
  if (place && !isThePriceList(place)) {
    clear(onShow.sheets.filter(sheet => !isThePriceList(sheet)).map(sheet => sheet === place ? { ...sheet, ...waiting } : sheet));
  }
  choices().choose(slot, uploads);
  memory.keepFiles(choices());
  ask();
}

/** @param {File} file */
function loadSettings(file) {
  const asked = choices();

  /** @param {Reply} reply */
  function onReply({ adopted, errors }) {
    if (asked !== choices()) return;
    if (adopted) change(() => asked.adopt(adopted));
    tell(adopted ? [adopted.note] : errors);
  }

  requests.add({ request: { ...request(), settings: uploadOf(file) }, onReply, isForScreen: false });
}

function open() {
  showAddress();
  tell([]);
  clear([]);
  ask();
}

/** @param {boolean} isStopped */
async function onIdle(isStopped) {
  await memory.written;
  if (!requests.isBusy) showStatus(isStopped ? 'Stopped.' : headline, { isStopped });
}

/**
 * @param {Error} fault
 * @returns {Reply}
 */
function asReply(fault) {
  const own = `The page met a fault of its own (${fault.message}); please report it, and try the command, payterms.`;
  return { ...nothing, errors: [blockingPolicy() ?? own] };
}

const settingsPicker = /** @type {HTMLInputElement} */ (byId('settings.file'));
byId('settings.choose').onclick = () => settingsPicker.click();
settingsPicker.onchange = () => {
  [...settingsPicker.files ?? []].forEach(loadSettings);
  settingsPicker.value = '';
};
byId('forget').onclick = () => {
  // The worker holds copies too.
  requests.stop();
  views = freshViews();
  memory.forget();
  open();
  tell(['Your files and answers are forgotten.']);
};
byId('resume').onclick = ask;
byId('stop').onclick = () => requests.stop();

// A file that is dropped beside its place must not replace the page.
addEventListener('dragover', dragged => dragged.preventDefault());
addEventListener('drop', dropped => {
  dropped.preventDefault();
  if (!(/** @type {Element} */ (dropped.target).closest('.sheet')) && dropped.dataTransfer?.files.length) {
    tell(['That file was not read. Drop it on the place that it is for.']);
  }
});

showAddress();
await Promise.all([...views.values()].map(view => memory.recall(view)));
follow(open);
open();
try {
  const runtime = await loadAndSeal(share => byId('progress').setAttribute('value', `${share}`));
  requests.start(new Engine(runtime, text => byId('status').textContent = `${text}…`));
} catch (fault) {
  const unloaded = `The page could not be loaded: ${fault}. Serve its whole folder from a web host, and load it again.`;
  byId('errors').replaceChildren(...paragraphs([blockingPolicy() ?? unloaded]));
  showStatus('', {});
}
