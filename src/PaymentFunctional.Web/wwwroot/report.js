// Shows the command's own report inside the page. Its text was escaped where it was written, in Reports.
import { byId } from './dom.js';

/**
 * @param {string | null} html
 * @returns {string} The decision, in a sentence.
 */
export function showReport(html) {
  const report = new DOMParser().parseFromString(html ?? '', 'text/html');
  const sections = document.createDocumentFragment();
  sections.append(...report.querySelectorAll('main > section'));
  sections.querySelectorAll('table.long').forEach(table => enliven(table));
  byId('details').replaceChildren(sections);
  byId('decision').replaceChildren(...report.querySelectorAll('body > p'));
  return byId('decision').querySelector('.lead')?.textContent ?? '';
}
