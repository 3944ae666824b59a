// Builds the page from its data, and connects the pointer, the keys and the buttons.
import { Details } from "./details.js";
import { moveInPane } from "./keys.js";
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

function createPanes(data) {
  const source = new Source(data.source);
  const [cps, opt, closures, c] = data.stages.map((stage) => new Listing(stage, source));
  if (opt.text === cps.text) {
    byId("opt").querySelector("p").textContent = "The optimiser was off, or found nothing to do.";
  }
  // The closure-converted form prints its summaries itself.
  const typeOf = ({ type }) => type;
  const allOf = ({ type, summary }) => (type ? `${type} │ ${summary}` : summary);
  return {
    details: new Details(source, closures),
    panes: [
      new Pane(byId("source"), source),
      new Pane(byId("cps"), cps, typeOf),
      new Pane(byId("opt"), opt, typeOf),
      new Pane(byId("closures"), closures, typeOf),
      new Pane(byId("c"), c, allOf),
    ],
  };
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
function pressKey(spotlight, key) {
  const buttons = [...document.querySelectorAll("[aria-keyshortcuts]")];
  const button = buttons.find((each) => each.ariaKeyShortcuts === key);
  if (button) button.click();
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

function followKeys(spotlight) {
  document.addEventListener("keydown", (event) => {
    const isModified = event.ctrlKey || event.metaKey || event.altKey;
    if (!isModified && !byId("help").open && pressKey(spotlight, event.key)) event.preventDefault();
  });
}

function start(data) {
  showHeading(data);
  followTheme();
  const { panes, details } = createPanes(data);
  const spotlight = new Spotlight(panes, details);
  for (const [index, pane] of panes.entries()) {
    addSwitch(spotlight, pane, String(index + 1));
    followPointer(spotlight, pane);
  }
  countStages();
  const c = panes.at(-1);
  c.reveal(c.sheet.functions[0].start);
  followKeys(spotlight);
  byId("ask").addEventListener("click", () => byId("help").showModal());
}

start(JSON.parse(byId("data").textContent));
