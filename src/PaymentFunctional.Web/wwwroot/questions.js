// The sliders, boxes and lists. They are changed in place, so that a drag or the focus outlasts an answer.
/** @import { Question, Reply } from '../Messages/messages' */
/** @typedef {(changes: Record<string, string | undefined>) => void} Setter Undefined takes a value back. */
import { byId, make, refill } from './dom.js';

const origins = { Default: '', File: 'from the file', Guess: 'a guess', User: '' };

/** Longer values than this get a line to themselves. */
const shortValue = 14;

/** @type {Map<string, { shape: string, node: HTMLElement, update(question: Question, isAtFault: boolean): void }>} */
let shown = new Map();

/**
 * Leaves alone what is being typed.
 * @param {HTMLInputElement | HTMLSelectElement} box
 * @param {string} value
 */
function fill(box, value) {
  if (!box.dataset.typing) box.value = value;
}

/**
 * @param {string} name
 * @param {Setter} set
 * @param {object} properties
 */
function textBox(name, set, properties) {
  const box = make('input', { type: 'text', id: name, autocomplete: 'off', spellcheck: false, ...properties });
  box.oninput = () => box.dataset.typing = 'yes';
  box.onblur = () => delete box.dataset.typing;
  box.onchange = () => {
    delete box.dataset.typing;
    set({ [name]: box.value });
  };
  return box;
}

/**
 * @param {Question} question
 * @param {Setter} set
 */
function valueBox({ name, choices, value }, set) {
  if (choices.length === 0) return textBox(name, set, { className: value.length > shortValue ? 'value long' : 'value' });
  const list = make('select', { id: name, className: 'value' }, ...choices.map(choice => new Option(choice)));
  list.onchange = () => set({ [name]: list.value });
  return list;
}

/**
 * @param {Question} question
 * @param {HTMLInputElement | HTMLSelectElement} box
 * @param {Setter} set
 */
function sliderOf({ name, label, slider }, box, set) {
  if (!slider) return null;
  const { min, max, step, inPercent, endsInNone } = slider;
  const range = make('input', { type: 'range', id: `${name}.slider`, ariaLabel: label, min: `${min}`, max: `${max}`, step: `${step}` });
  range.oninput = () => {
    const isNone = endsInNone && range.valueAsNumber === max;
    box.value = isNone ? '' : inPercent ? `${range.value}%` : range.value;
    set({ [name]: isNone ? undefined : box.value });
  };
  return range;
}

/**
 * @param {Question} question
 * @param {Setter} set
 */
function control(question, set) {
  const { name, label } = question;
  const [lowName, highName] = [`${name}.low`, `${name}.high`];
  const box = valueBox(question, set);
  const slider = sliderOf(question, box, set);
  const badge = make('span', { className: 'badge' });
  const reset = make('button', { className: 'link', ariaLabel: `Reset ${label}` }, 'reset');

  // The report calls an input by its name.
  const isAnInput = name.includes('_') && ['Levers', 'Missing'].includes(question.panel);
  const alias = isAnInput ? make('code', {}, `(${name})`) : '';
  const hint = make('div', { className: 'aside', id: `${name}.hint` }, badge, ' ', question.hint, ' ', alias, ' ', reset);
  const low = textBox(lowName, set, { ariaLabel: `${label}, low end` });
  const high = textBox(highName, set, { ariaLabel: `${label}, high end` });
  const guessed = make('span', { className: 'badge guess' }, origins.Guess);
  const range = make('div', { className: 'range' }, '9 times in 10, ', low, ' to ', high, ' ', guessed);
  const node = make('div', { className: 'question' }, make('label', { htmlFor: name }, label), box, slider ?? '', hint, range);
  box.setAttribute('aria-describedby', hint.id);
  reset.onclick = () => {
    box.focus();
    set({ [name]: undefined, [lowName]: undefined, [highName]: undefined });
  };

  /**
   * @param {Question} now
   * @param {boolean} isAtFault
   */
  function update(now, isAtFault) {
    box.ariaInvalid = `${isAtFault}`;
    fill(box, now.value);
    box.setAttribute('placeholder', now.placeholder);
    badge.textContent = origins[now.origin];
    badge.hidden = !badge.textContent;
    badge.classList.toggle('guess', now.origin === 'Guess');
    reset.hidden = now.origin !== 'User' && now.range?.isGuess !== false;
    range.hidden = !now.range;
    guessed.hidden = !now.range?.isGuess;
    fill(low, now.range?.low ?? '');
    fill(high, now.range?.high ?? '');
    if (slider) {
      slider.value = `${now.position ?? ''}`;
      slider.ariaValueText = now.value || now.placeholder;
    }
  }

  return { shape: shapeOf(question), node, update };
}

/** @param {Question} question */
function shapeOf({ label, slider, choices }) {
  return JSON.stringify([label, slider, choices]);
}

/**
 * @param {Reply} reply Each of its errors starts with the label of the question that it concerns, if any.
 * @param {Setter} set
 */
export function showQuestions({ questions, errors, marked }, set) {
  const before = shown;
  shown = new Map();

  /** @type {Record<string, HTMLElement[]>} */
  const panels = { Levers: [], Missing: [], Reading: [], Trial: [], Prices: [] };
  for (const question of questions) {
    const old = before.get(question.name);
    const one = old?.shape === shapeOf(question) ? old : control(question, set);
    one.update(question, marked.includes(question.name) || errors.some(error => error.startsWith(question.label)));
    shown.set(question.name, one);
    panels[question.panel].push(one.node);
  }

  for (const [name, nodes] of Object.entries(panels)) {
    const panel = byId(name);
    const isSame = nodes.length === panel.children.length && nodes.every((node, at) => node === panel.children[at]);
    if (!isSame) refill(panel, nodes);
    (panel.closest('#controls > section') ?? panel).toggleAttribute('hidden', nodes.length === 0);
  }
}
