// Builds the page from its data, and connects the pointer, the keys and the buttons.
import { Details } from "./details.js";
import { moveInPane } from "./keys.js";
import { Levels } from "./levels.js";
import { Listing, lastFrom, Source, startingIn } from "./model.js";
import { element, Pane } from "./pane.js";
import { Spotlight } from "./spotlight.js";

const byId = (id) => document.getElementById(id);

function showHeading({ path, dialect, type }) {
  document.title = `${path} – lambdac`;
  byId("path").textContent = path;
  byId("dialect").textContent = dialect;
  byId("type").textContent = type ? `: ${type}` : "";
}

// The last three get their sheets from the level that is shown.
function createPanes(data) {
  // The closure-converted form prints its summaries itself.
  const typeOf = ({ type }) => type;
  const allOf = ({ type, summary }) => (type ? `${type} │ ${summary}` : summary);
  const source = new Pane(byId("source"));
  const cps = new Pane(byId("cps"), typeOf);
  source.load(new Source(data.source));
  cps.load(new Listing(data.cps, source.sheet));
  return [
    source,
    cps,
    new Pane(byId("opt"), typeOf),
    new Pane(byId("closures"), typeOf),
    new Pane(byId("c"), allOf),
  ];
}

// In the source, the blank in `f x` stands for the call, but margins and comments for nothing.
function subjectUnder(spotlight, pane, target) {
  const line = pane.lineOf(target);
  const piece = pane.pieceOf(target);
  if (!line) return undefined;
  if (!pane.isSource) return spotlight.subjectAt(pane, piece?.name ? piece.start : line.start);
  const isCode = piece && piece.color !== "comment" && piece.start >= pane.sheet.entryOf(line);
  return isCode ? spotlight.subjectAt(pane, piece.start) : undefined;
}

// The smallest part that holds every token of which some is selected.
function subjectSelected(spotlight, pane, range) {
  const start = pane.placeOf(range.startContainer, range.startOffset);
  const end = pane.placeOf(range.endContainer, range.endOffset);
  if (start === undefined || end === undefined) return undefined;
  const cut = lastFrom(pane.sheet.tokens, start);
  const tokens = startingIn(pane.sheet.tokens, {
    start: cut?.end > start ? cut.start : start,
    end,
  });
  return tokens[0] && spotlight.subjectAt(pane, tokens[0].start, tokens.at(-1).end);
}

function followPointer(spotlight, pane) {
  pane.code.addEventListener("pointermove", ({ target, buttons }) => {
    if (spotlight.isHeld || buttons !== 0) return;
    const subject = subjectUnder(spotlight, pane, target);
    if (subject && !spotlight.isOn(subject)) spotlight.show(subject, false);
  });
  pane.code.addEventListener("click", ({ target }) => {
    const selection = getSelection();
    const isDrag = pane.isSource && !selection.isCollapsed;
    const subject = isDrag
      ? subjectSelected(spotlight, pane, selection.getRangeAt(0))
      : subjectUnder(spotlight, pane, target);
    if (!subject) spotlight.clear();
    else spotlight.show(subject, isDrag || !(spotlight.isHeld && spotlight.isOn(subject)));
  });
}

// The last pane that is shown stays.
function togglePane(spotlight, pane, button) {
  const { section } = pane;
  const others = spotlight.panes.filter((each) => each !== pane && !each.section.hidden);
  if (others.length === 0) return;
  if (section.contains(document.activeElement)) others[0].code.focus();
  section.hidden = !section.hidden;
  button.ariaPressed = !section.hidden;
  countStages();
  spotlight.refresh();
}

function countStages() {
  byId("stages").dataset.count = byId("stages").querySelectorAll("section:not([hidden])").length;
}

function addSwitch(spotlight, pane, key) {
  const button = element("button", "", pane.title);
  button.prepend(element("kbd", "", key));
  button.ariaPressed = true;
  button.ariaKeyShortcuts = key;
  button.addEventListener("click", () => togglePane(spotlight, pane, button));
  byId("switches").append(button);
}

function followTheme() {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const { dataset } = document.documentElement;
  const setTheme = (isDark) => {
    dataset.theme = isDark ? "dark" : "light";
    byId("theme").textContent = isDark ? "Light" : "Dark";
  };
  setTheme(system.matches);
  system.addEventListener("change", () => setTheme(system.matches));
  byId("theme").addEventListener("click", () => setTheme(dataset.theme !== "dark"));
}

// Returns whether the key is one of the page's. With no pane in focus, the first one shown moves.
function pressKey(spotlight, levels, key) {
  const buttons = [...document.querySelectorAll("[aria-keyshortcuts]")];
  const button = buttons.find((each) => each.ariaKeyShortcuts === key);
  if (button) button.click();
  else if (key === "o" || key === "O") return levels.step(key === "o" ? 1 : -1);
  else if (key === "Escape") spotlight.clear();
  else if (key === "+" || key === "=") spotlight.widen();
  else if (key === "-") spotlight.narrow();
  else {
    const shown = spotlight.panes.filter((each) => !each.section.hidden);
    const pane = shown.find((each) => each.code === document.activeElement) ?? shown[0];
    if (!moveInPane(spotlight, pane, key)) return false;
    pane.code.focus();
  }
  return true;
}

function followKeys(spotlight, levels) {
  document.addEventListener("keydown", (event) => {
    const isModified = event.ctrlKey || event.metaKey || event.altKey;
    const turnsSwitch = event.target.type === "radio" && event.key.startsWith("Arrow");
    if (isModified || turnsSwitch || byId("help").open) return;
    if (pressKey(spotlight, levels, event.key)) event.preventDefault();
  });
}

function start([shared, ...versions]) {
  const data = JSON.parse(shared);
  showHeading(data);
  followTheme();
  const panes = createPanes(data);
  const spotlight = new Spotlight(panes, new Details(panes[0].sheet));
  for (const [index, pane] of panes.entries()) {
    addSwitch(spotlight, pane, String(index + 1));
    followPointer(spotlight, pane);
  }
  countStages();
  followKeys(spotlight, new Levels(spotlight, versions, data.opening));
  byId("ask").addEventListener("click", () => byId("help").showModal());
}

start(byId("data").textContent.split("\n"));
