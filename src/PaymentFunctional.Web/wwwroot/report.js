// Shows the command's own reports inside the page. Their text was escaped where it was written, in Reports.
import { byId } from './dom.js';

/** The files to take away follow this section or, in a report without it, the first. */
const lastOfTheAnswer = 'What it rests on';

/** @type {string | null} */
let pricesOnShow = null;

/** @param {string | null} html */
function parsed(html) {
  const report = new DOMParser().parseFromString(html ?? '', 'text/html');
  report.querySelectorAll('body > h1, script').forEach(unwanted => unwanted.remove());
  const body = document.adoptNode(report.body);
  body.querySelectorAll('table.long').forEach(table => enliven(table));
  return body;
}

/**
 * @param {string | null} html
 * @returns {string} The decision, in a sentence.
 */
export function showReport(html) {
  const report = parsed(html);
  const sections = [...report.querySelectorAll('main > section')];
  const last = sections.findIndex(section => section.querySelector('h2')?.textContent === lastOfTheAnswer);
  const shownFirst = last >= 0 ? last + 1 : sections[0]?.matches('.wide') ? 1 : 2;
  byId('details').replaceChildren(...sections.slice(0, shownFirst));
  byId('further').replaceChildren(...sections.slice(shownFirst));
  byId('decision').replaceChildren(...report.querySelectorAll(':scope > p'));
  return byId('decision').querySelector('.lead')?.textContent ?? '';
}

/** @param {string | null} html */
export function showPriceChanges(html) {
  if (html !== pricesOnShow) byId('changes').replaceChildren(...parsed(html).children);
  pricesOnShow = html;
}
