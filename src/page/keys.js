// The keys that move about in a pane. Each motion gives a place in its text, or none at an end.
import { countBefore } from "./model.js";

const PAGE_LINES = 12;

// Lines with nothing to light are passed over.
function moveByLines({ sheet, cursor }, count) {
  const step = Math.sign(count);
  let index = cursor === undefined ? -1 : sheet.lineAt(cursor).index;
  let place;
  for (let left = Math.abs(count); left > 0 && sheet.lines[index + step]; index += step) {
    const entry = sheet.entryOf(sheet.lines[index + step]);
    if (entry !== undefined) {
      place = entry;
      left--;
    }
  }
  return place;
}

function after(items, cursor = -1) {
  return items[countBefore(items, cursor + 1)]?.start;
}

function before(items, cursor = 0) {
  return items[countBefore(items, cursor) - 1]?.start;
}

const MOTIONS = {
  ArrowDown: (pane) => moveByLines(pane, 1),
  ArrowUp: (pane) => moveByLines(pane, -1),
  PageDown: (pane) => moveByLines(pane, PAGE_LINES),
  PageUp: (pane) => moveByLines(pane, -PAGE_LINES),
  Home: ({ sheet }) => moveByLines({ sheet }, 1),
  End: ({ sheet }) => moveByLines({ sheet }, Number.POSITIVE_INFINITY),
  ArrowRight: ({ sheet, cursor }) => after(sheet.stops, cursor),
  ArrowLeft: ({ sheet, cursor }) => before(sheet.stops, cursor),
  f: ({ sheet, cursor }) => after(sheet.functions, cursor),
  F: ({ sheet, cursor }) => before(sheet.functions, cursor),
};

// These go round, and leave the lighting as it is.
const VISITS = {
  n: (places, cursor) => places.find((place) => place > cursor) ?? places[0],
  N: (places, cursor) => places.findLast((place) => place < cursor) ?? places.at(-1),
};

/** Returns whether the key is one of a pane's. */
export function moveInPane(spotlight, pane, key) {
  if (key in MOTIONS) {
    const place = MOTIONS[key](pane);
    if (place === undefined) return true;
    pane.cursor = place;
    spotlight.show(spotlight.subjectAt(pane, place), true);
    pane.reveal(place);
  } else if (key in VISITS) {
    const place = VISITS[key](spotlight.placesIn(pane), pane.cursor);
    if (place !== undefined) spotlight.visit(pane, place);
  }
  return key in MOTIONS || key in VISITS;
}
