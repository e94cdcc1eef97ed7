// Adds searching and sorting to the long tables. Users' text is only ever moved or read as text, never parsed.
const shownAtFirst = 12;

function element(tag, properties) {
  return Object.assign(document.createElement(tag), properties);
}

// Searching ignores case and accents.
function folded(text) {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

function numberIn(cell) {
  return parseFloat(cell.dataset.n || cell.textContent.replaceAll(',', ''));
}

function compare(one, other, direction) {
  if (!one.textContent || !other.textContent) return !one.textContent - !other.textContent;
  if ('n' in one.dataset && 'n' in other.dataset) return direction * (numberIn(one) - numberIn(other));
  return direction * one.textContent.localeCompare(other.textContent, undefined, { numeric: true });
}

function enliven(table) {
  const body = table.tBodies[0];
  const rows = [...body.rows].map(row => ({ row, words: '' }));
  const things = table.dataset.things;
  const search = element('input', { type: 'search', placeholder: `Search ${things}`, ariaLabel: `Search ${things}` });
  const count = element('span', { className: 'aside', role: 'status' });
  const more = element('button', { textContent: 'Show all' });
  let most = shownAtFirst;

  // A row's words are read at the first search, since that would delay a long table.
  function holds(entry, word) {
    entry.words ||= folded([...entry.row.cells].map(cell => cell.textContent).join(' '));
    return entry.words.includes(word);
  }

  function show() {
    const wanted = folded(search.value).split(' ').filter(word => word);
    const found = rows.filter(entry => wanted.every(word => holds(entry, word)));
    const shown = document.createDocumentFragment();
    found.slice(0, most).forEach(({ row }) => shown.append(row));
    body.replaceChildren(shown);
    count.textContent = `${Math.min(most, found.length)} of ${found.length} ${things} shown `;
    more.hidden = found.length <= most;
  }

  function sortBy(heading, column) {
    const direction = heading.ariaSort === 'ascending' ? -1 : 1;
    for (const other of table.tHead.rows[0].cells) other.ariaSort = null;
    heading.ariaSort = direction > 0 ? 'ascending' : 'descending';
    rows.sort((one, other) => compare(one.row.cells[column], other.row.cells[column], direction));
    show();
  }

  [...table.tHead.rows[0].cells].forEach((heading, column) =>
    heading.replaceChildren(element('button', { textContent: heading.textContent, onclick: () => sortBy(heading, column) })));
  search.oninput = show;
  more.onclick = () => {
    most = Infinity;
    show();
  };
  if (rows.length > shownAtFirst) {
    table.parentNode.before(search);
    table.parentNode.after(count, more);
  }
  show();
}

document.querySelectorAll('table.long').forEach(enliven);
