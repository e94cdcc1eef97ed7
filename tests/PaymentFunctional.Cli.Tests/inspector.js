// Runs beside a report, which is in frames of a desktop's and a phone's width, and lists what a reader would see wrong.
const faults = [];
let plots = 0;

function within(inner, outer) {
  const across = inner.left >= outer.left - 1 && inner.right <= outer.right + 1;
  return across && inner.top >= outer.top - 1 && inner.bottom <= outer.bottom + 1;
}

function overlap(one, other) {
  return one.left < other.right && other.left < one.right && one.top < other.bottom && other.top < one.bottom;
}

// The part of the screen outside which a text is cut off.
function windowOf(text, svg) {
  const id = text.closest('[clip-path]').getAttribute('clip-path').slice('url('.length, -1);
  const clip = svg.querySelector(`${id} rect`);
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map(name => Number(clip.getAttribute(name)));
  const { a: scale, e: left, f: top } = svg.getScreenCTM();
  return new DOMRect(left + scale * x, top + scale * y, scale * width, scale * height);
}

function inspectPlot(svg, fault) {
  const texts = [...svg.querySelectorAll('text')].filter(text => text.textContent.trim());
  texts.forEach((text, at) => {
    const box = text.getBoundingClientRect();
    const name = text.textContent;
    if (!within(box, windowOf(text, svg))) fault('clips ' + name);
    if (Math.min(box.height, box.width * 3) < 9) fault('is too small: ' + name);
    for (const other of texts.slice(at + 1)) {
      if (overlap(box, other.getBoundingClientRect())) fault(name + ' overlaps ' + other.textContent);
    }
  });
}

function inspectProducts(search, fault) {
  const table = search.nextSibling.firstChild;
  const shown = () => [...table.tBodies[0].rows].map(row => row.textContent);
  if (shown().length !== 12) fault('does not show a part of its table');

  const sorter = [...table.querySelectorAll('th button')].find(button => button.textContent === 'price today');
  sorter.click();
  sorter.click();
  if (!shown()[0].includes('26.00')) fault('does not sort');

  search.value = 'CAFE no217x';
  search.dispatchEvent(new Event('input'));
  if (shown().length !== 1 || !shown()[0].includes('<img src=x>')) fault('does not find a product by name');
}

for (const frame of document.querySelectorAll('iframe')) {
  const page = frame.contentDocument;
  const width = frame.contentWindow.innerWidth;
  const fault = what => faults.push(width + ': ' + what);
  if (page.documentElement.scrollWidth > width) fault('scrolls sideways');
  if (page.querySelector('script ~ script, main script, img, link, iframe')) fault('has a stray script or a resource');
  if (!page.querySelector('.lead')) fault('has no decision');

  const search = page.querySelector('input[placeholder="Search products"]');
  if (search) inspectProducts(search, fault);
  else if (page.querySelector('table.long')) fault('cannot be searched');

  for (const svg of page.querySelectorAll('svg')) {
    plots++;
    inspectPlot(svg, fault);
  }
}

document.body.textContent = 'RESULT' + JSON.stringify({ faults, plots: plots / 2 }) + 'END';
