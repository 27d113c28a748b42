"use strict";
// A node is its position in preorder. Users' text reaches the page only as text nodes.
const byId = id => document.getElementById(id);
const { title, depths, labels } = JSON.parse(byId("data").textContent);
const [tree, query] = [byId("tree"), byId("query")];
const total = labels.length;
const numbers = new Intl.NumberFormat("en");
const counted = (n, one, many) => `${numbers.format(n)} ${n === 1 ? one : many}`;
const clamp = (n, least, most) => Math.max(least, Math.min(n, most));

function element(tag, className, ...content) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...content);
  return made;
}

/** The first index below `length` at which an ascending array holds `value` or more. */
function lowerBound(array, length, value) {
  let low = 0;
  for (let high = length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (array[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

// The shape. The tops have the made-up parent `total`.

const parents = new Int32Array(total);
const places = new Int32Array(total);
const childCounts = new Int32Array(total + 1);
const sizes = new Int32Array(total + 1).fill(1);
const levelSizes = [];
for (let node = 0, path = [total]; node < total; node++) {
  const depth = depths[node];
  path[depth + 1] = node;
  parents[node] = path[depth];
  places[node] = ++childCounts[path[depth]];
  levelSizes[depth] = (levelSizes[depth] ?? 0) + 1;
}
for (let node = total - 1; node >= 0; node--) sizes[parents[node]] += sizes[node];

// Folding

const FIRST_ROWS = 100;
const isOpen = new Uint8Array(total);
const shown = new Int32Array(total);
let shownCount = 0;
let current = 0;
const rowOf = node => lowerBound(shown, shownCount, node);

function listShown() {
  shownCount = 0;
  for (let node = 0; node < total; node += isOpen[node] ? 1 : sizes[node]) shown[shownCount++] = node;
}

function setOpen(from, to, open) {
  isOpen.fill(open, from, to);
  listShown();
}

/** Opens as many whole levels as make a short list, and a single top in any case. */
function openFirstLevels() {
  let levels = levelSizes[0] === 1 ? 1 : 0;
  let count = levels + levelSizes[levels];
  while (count + levelSizes[levels + 1] <= FIRST_ROWS) count += levelSizes[++levels];
  depths.forEach((depth, node) => (isOpen[node] = depth < levels));
  listShown();
}

/** Makes a node the current one, and brings it into view with `margin` pixels round it. */
function select(node, margin = 0) {
  if (total === 0) return;
  if (shown[rowOf(node)] !== node || rowOf(node) === shownCount) {
    for (let above = parents[node]; above < total; above = parents[above]) isOpen[above] = 1;
    listShown();
  }
  current = node;
  describe();
  const top = rowOf(node) * ROW;
  scrollRows(clamp(offset, top + ROW + margin - tree.clientHeight, top - margin));
}

// Scrolling. Browsers limit an element's height, so past TALLEST the scroll bar is a scale model of the rows.

const ROW = 28;
const TALLEST = 8e6;
let offset = 0;
let lastScrollTop = 0;
const lastOffset = () => Math.max(0, shownCount * ROW - tree.clientHeight);
const isScaled = () => shownCount * ROW > TALLEST;
const scale = () => (isScaled() ? lastOffset() / (TALLEST - tree.clientHeight) : 1);

function scrollRows(wanted) {
  byId("extent").style.height = `${Math.min(shownCount * ROW, TALLEST)}px`;
  offset = clamp(wanted, 0, lastOffset());
  tree.scrollTop = offset / scale();
  lastScrollTop = tree.scrollTop;
  render();
}

tree.addEventListener("scroll", () => {
  if (tree.scrollTop === lastScrollTop) return;
  lastScrollTop = tree.scrollTop;
  offset = clamp(Math.round(lastScrollTop * scale()), 0, lastOffset());
  render();
});

tree.addEventListener("wheel", event => {
  if (!isScaled() || event.ctrlKey) return;
  event.preventDefault();
  scrollRows(offset + event.deltaY * [1, ROW, tree.clientHeight][event.deltaMode]);
}, { passive: false });

// Drawing

const STEP = 20;
const LONGEST_LABEL = 400;
const NEAREST_ANCESTORS = 4;
const isDeep = levelSizes.length > 16;
let rows = new Map();

/** Only the rows in view are in the document. One that stays in view keeps its element, and so its clicks. */
function render() {
  const first = Math.floor(offset / ROW);
  const nodes = [...shown.subarray(first, Math.min(shownCount, Math.ceil((offset + tree.clientHeight) / ROW)))];
  const columnOf = indentation(nodes);
  const former = rows;
  rows = new Map(nodes.map(node => [node, former.get(node) ?? newRow(node)]));
  former.forEach((row, node) => rows.has(node) || row.remove());
  nodes.forEach((node, index) => {
    const row = rows.get(node);
    const occupant = byId("rows").children[index] ?? null;
    if (occupant !== row) byId("rows").insertBefore(row, occupant);
    row.style.top = `${(first + index) * ROW - offset}px`;
    row.style.setProperty("--column", columnOf(depths[node]));
    row.setAttribute("aria-selected", node === current);
    if (sizes[node] > 1) row.setAttribute("aria-expanded", isOpen[node] === 1);
  });
  if (rows.has(current)) tree.setAttribute("aria-activedescendant", rows.get(current).id);
  else tree.removeAttribute("aria-activedescendant");
}

/** Where true indentation would crowd out the labels, only the levels in view get a column. */
function indentation(nodes) {
  const room = tree.clientWidth / 2;
  const levels = [...new Set(nodes.map(node => depths[node]))].sort((a, b) => a - b);
  const fits = levels.at(-1) * STEP <= room;
  tree.style.setProperty("--step", `${fits ? STEP : clamp(Math.floor(room / levels.length), 2, STEP)}px`);
  return depth => (fits ? depth : levels.indexOf(depth));
}

function newRow(node) {
  const below = sizes[node] - 1;
  const row = element("div", "row",
    element("span", "guides"),
    element("span", "twisty"),
    element("span", "label", ...marked(labels[node])),
    element("span", "count", below ? numbers.format(below) : ""),
    element("span", "share"));
  if (isDeep) row.prepend(element("span", "level", numbers.format(depths[node] + 1)));
  for (const part of row.querySelectorAll(":not(.label, mark)")) part.setAttribute("aria-hidden", true);
  row.querySelector(".count").title = `${counted(below, "node", "nodes")} below`;
  row.id = `n${node}`;
  row.style.setProperty("--share", `${(100 * sizes[node] / total).toFixed(2)}%`);
  row.setAttribute("role", "treeitem");
  row.setAttribute("aria-level", depths[node] + 1);
  row.setAttribute("aria-posinset", places[node]);
  row.setAttribute("aria-setsize", childCounts[parents[node]]);
  row.addEventListener("click", () => toggle(node));
  return row;
}

/** The pieces of a label on one line, with the matches marked. A long one starts near its first match. */
function marked(label) {
  const match = pattern ? label.search(pattern) : -1;
  const start = match > 60 ? match - 20 : 0;
  const text = (start ? "…" : "") + label.slice(start, start + LONGEST_LABEL).replace(/\r\n?|\n/g, " ↵ ");
  return (pattern ? text.split(pattern) : [text])
    .map((piece, index) => (index % 2 ? element("mark", "", piece) : piece))
    .filter(piece => piece !== "");
}

/** Shows the whole of the current value, and the way to it. */
function describe() {
  const path = [];
  for (let above = parents[current]; above < total; above = parents[above]) {
    if (path.length < NEAREST_ANCESTORS || depths[above] === 0) path.unshift(above);
  }
  const skipped = depths[current] - path.length;
  byId("path").replaceChildren(...path.flatMap((node, index) => {
    const link = element("button", "", labels[node].slice(0, LONGEST_LABEL) || "(blank)");
    link.addEventListener("click", () => {
      tree.focus();
      select(node);
    });
    return [link, element("span", "", index === 0 && skipped ? `›  ${numbers.format(skipped)} more  ›` : "›")];
  }));
  byId("value").textContent = labels[current];
}

// Searching

let pattern = null;
let matches = [];

function search() {
  pattern = query.value ? new RegExp(`(${query.value.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")})`, "iu") : null;
  matches = [];
  if (pattern) labels.forEach((label, node) => pattern.test(label) && matches.push(node));
  byId("previous").disabled = byId("next").disabled = matches.length === 0;
  byId("tally").textContent = pattern ? "No match" : "";
  rows.forEach(row => row.remove());
  rows.clear();
  render();
  showMatch(matchFrom(current));
}

const matchFrom = node => lowerBound(matches, matches.length, node);
const stepMatch = back => showMatch(back ? matchFrom(current) - 1 : matchFrom(current + 1));

function showMatch(index) {
  if (matches.length === 0) return;
  const wrapped = (index + matches.length) % matches.length;
  byId("tally").textContent = `${numbers.format(wrapped + 1)} of ${numbers.format(matches.length)}`;
  select(matches[wrapped], Math.floor(tree.clientHeight / 3));
}

// Mouse and keyboard

function toggle(node) {
  setOpen(node, node + 1, !isOpen[node]);
  select(node);
}

function foldAll() {
  setOpen(0, total, false);
  select(shown[rowOf(current + 1) - 1]);
}

function unfold(from, to) {
  const distance = rowOf(current) * ROW - offset;
  setOpen(from, to, true);
  scrollRows(rowOf(current) * ROW - distance);
}

const move = by => select(shown[clamp(rowOf(current) + by, 0, shownCount - 1)]);
const pageRows = () => Math.max(1, Math.floor(tree.clientHeight / ROW) - 1);
const KEYS = new Map(Object.entries({
  ArrowDown: () => move(1),
  ArrowUp: () => move(-1),
  PageDown: () => move(pageRows()),
  PageUp: () => move(-pageRows()),
  Home: () => move(-total),
  End: () => move(total),
  ArrowRight: () => sizes[current] > 1 && (isOpen[current] ? move(1) : toggle(current)),
  ArrowLeft: () => (sizes[current] > 1 && isOpen[current] ? toggle(current) : depths[current] && select(parents[current])),
  Enter: () => toggle(current),
  " ": () => toggle(current),
  "*": () => unfold(current, current + sizes[current]),
}));

tree.addEventListener("keydown", event => {
  if (event.ctrlKey || event.metaKey || event.altKey || total === 0) return;
  if (KEYS.has(event.key)) {
    event.preventDefault();
    KEYS.get(event.key)();
  } else if (event.key.length === 1) {
    query.select(); // The character then lands in the search box.
    query.focus();
  }
});

query.addEventListener("input", search);
query.addEventListener("keydown", event => {
  if (event.isComposing) return;
  if (event.key === "Enter") stepMatch(event.shiftKey);
  if (event.key === "Escape") {
    query.value = "";
    search();
  }
  if (event.key === "Escape" || event.key === "ArrowDown") {
    event.preventDefault();
    tree.focus();
  }
});

// The browser's own search would see only the rows in view.
document.addEventListener("keydown", event => {
  if ((event.key === "/" && event.target !== query) || (event.key === "f" && (event.ctrlKey || event.metaKey))) {
    event.preventDefault();
    query.select();
    query.focus();
  } else if (event.key === "F3") {
    event.preventDefault();
    stepMatch(event.shiftKey);
  }
});

byId("previous").addEventListener("click", () => stepMatch(true));
byId("next").addEventListener("click", () => stepMatch(false));
byId("fold").addEventListener("click", foldAll);
byId("unfold").addEventListener("click", () => unfold(0, total));

// The start

document.title = byId("title").textContent = title;
byId("summary").textContent = total === 0 ? "The tree is empty" : [
  ...(levelSizes[0] > 1 ? [counted(levelSizes[0], "tree", "trees")] : []),
  counted(total, "node", "nodes"),
  counted(sizes.subarray(0, total).filter(size => size === 1).length, "leaf", "leaves"),
  counted(levelSizes.length, "level", "levels"),
].join(" · ");
tree.style.setProperty("--gutter", `${numbers.format(levelSizes.length).length + 2}ch`);
openFirstLevels();
select(0);
new ResizeObserver(() => scrollRows(offset)).observe(tree);
tree.focus();
