// Shows a reply, and the state of the work. All figures and findings come from the C#.
/** @import { Reply, Sheet } from '../Messages/messages' */
import { byId, make, paragraphs, refill } from './dom.js';
import { showQuestions } from './questions.js';
import { showPriceChanges, showReport } from './report.js';
import { showSheets } from './sheets.js';

/** @type {Reply} */
export const nothing = {
  sheets: [], questions: [], report: null, cautions: [], findings: [], priceChanges: null, marked: [],
  remarks: [], hasBadRows: false, errors: [], offers: [], saved: null, adopted: null,
};

/** @param {Sheet} sheet */
export function isThePriceList(sheet) {
  return sheet.slot.name === 'prices';
}

/**
 * @param {string} text
 * @param {{ isBusy?: boolean, isStopped?: boolean }} state
 */
export function showStatus(text, { isBusy = false, isStopped = false }) {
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

/**
 * @param {Reply} reply
 * @returns {string} What to read first.
 */
export function showAnswer(reply) {
  const decision = showReport(reply.report);
  byId('caution').replaceChildren(...reply.cautions.map(caution => make('p', { className: 'warning' }, caution)));
  byId('findings').replaceChildren(...paragraphs(reply.report ? reply.findings : []));
  byId('errors').replaceChildren(...paragraphs(reply.errors));
  showPriceChanges(reply.priceChanges);
  showRemarks(reply);
  const errors = [...reply.errors, ...reply.sheets.flatMap(sheet => sheet.errors)];
  return errors[0] ?? reply.sheets.flatMap(sheet => sheet.needs)[0]?.text ?? decision;
}

/**
 * @param {Reply} reply
 * @param {import('./sheets.js').Actions & { set: import('./questions.js').Setter, save(name: string): void }} actions
 */
export function showControls(reply, actions) {
  showQuestions(reply, actions.set);
  showSheets(byId('sheets'), reply.sheets.filter(sheet => !isThePriceList(sheet)), actions);
  showSheets(byId('prices'), reply.sheets.filter(isThePriceList), actions);
  for (const [place, isThePriceFile] of /** @type {const} */ ([['offers', false], ['pricefile', true]])) {
    refill(byId(place), reply.offers
      .filter(offer => offer.isThePriceFile === isThePriceFile)
      .map(({ name, label }) => make('button', { id: `save.${name}`, title: name, onclick: () => actions.save(name) }, label)));
  }
  byId('takeaway').hidden = reply.offers.length === 0;
}

/** Says what became of something that the user did. @param {string[]} lines */
export function tell(lines) {
  byId('told').replaceChildren(...paragraphs(lines));
}

/** @param {Reply} reply */
export function download({ saved, errors, sheets }) {
  if (!saved) {
    tell(['The file could not be made.', ...errors, ...sheets.flatMap(sheet => sheet.errors)]);
    return;
  }

  const bytes = Uint8Array.from(atob(saved.bytes), letter => letter.charCodeAt(0));
  const address = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }));
  make('a', { href: address, download: saved.name }).click();
  URL.revokeObjectURL(address);
}

/** @param {Reply} reply */
function showRemarks({ remarks, hasBadRows }) {
  const box = /** @type {HTMLDetailsElement} */ (byId('remarks'));
  box.hidden = remarks.length === 0;
  box.open = hasBadRows;
  box.className = box.open ? 'warning' : '';
  box.children[0].textContent = hasBadRows ? 'Some rows could not be used, and the rest were' : 'Notes on your files';
  box.children[1].replaceChildren(...paragraphs(remarks));
}
