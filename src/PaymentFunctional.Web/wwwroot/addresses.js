// Each view and each of its steps has an address, such as #order-lines/trial, so that Back and reload work.
import { byId, make, refill } from './dom.js';

const stepNames = { Plan: 'The plan', Trial: 'Test it with a trial', Review: 'Did it work?' };

export const tabs = [...document.querySelectorAll('header nav a')].map(tab => /** @type {HTMLAnchorElement} */ (tab));

/** @param {HTMLAnchorElement} tab */
function stepsOf(tab) {
  return /** @type {(keyof typeof stepNames)[]} */ (tab.dataset.steps?.split(' ') ?? []);
}

/** What the address asks for. One that is not known is the first view's. */
export function here() {
  const [hash, part] = location.hash.split('/');
  const tab = tabs.find(one => one.hash === hash) ?? tabs[0];
  return { tab, step: stepsOf(tab).find(step => step.toLowerCase() === part) ?? 'Plan' };
}

export function showAddress() {
  const { tab: opened, step: current } = here();
  for (const tab of tabs) tab.ariaCurrent = tab === opened ? 'page' : null;
  byId('about').textContent = opened.dataset.about ?? '';
  refill(byId('steps'), stepsOf(opened).map(step => make('a', {
    id: `step.${step}`,
    href: step === 'Plan' ? opened.hash : `${opened.hash}/${step.toLowerCase()}`,
    ariaCurrent: step === current ? 'step' : null,
  }, stepNames[step])));
}

/** @param {() => void} onMove Is called at once, and not after the browser's own event. */
export function follow(onMove) {
  addEventListener('popstate', onMove);
  addEventListener('click', click => {
    const link = /** @type {Element} */ (click.target).closest('nav a');
    if (!(link instanceof HTMLAnchorElement) || click.ctrlKey || click.metaKey || click.shiftKey) return;
    click.preventDefault();
    if (link.hash !== location.hash) history.pushState(null, '', link.hash);
    onMove();
  });
}
