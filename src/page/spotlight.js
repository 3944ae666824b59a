// Decides what is lit. The subject is a part of the source, a name, or both, with the pane and
// the place where it was chosen. From it each pane gets a lighting, in which a line or a piece is
// "own" if the part itself became it, and "inner" if something within the part did.
import { plural } from "./details.js";
import { isWithin, outward } from "./model.js";

// Where a name was chosen, only that very variable is lit; elsewhere, all that its source name
// became, for the optimiser may have copied it.
function nameTest({ name, pane: chosenIn }, pane) {
  if (!name) return () => false;
  if (pane !== chosenIn && name.binder !== null) return (other) => other.binder === name.binder;
  if (pane.isSource !== chosenIn.isSource) return () => false;
  return (other) => other.identity === name.identity;
}

function lightSource(subject, pane) {
  const { part } = subject;
  const { sheet } = pane;
  const isNamed = nameTest(subject, pane);
  const names = sheet.names.filter(isNamed).map((name) => name.start);
  const isLarge = part && sheet.lineAt(part.end - 1).index - sheet.lineAt(part.start).index > 2;
  const covers = (piece) => part && part.start <= piece.start && piece.end <= part.end;
  const isMargin = (piece, line) => piece.color === "blank" && piece.start === line.start;
  return {
    isNamed,
    ofLine: () => undefined,
    ofPiece(piece, line) {
      if (!covers(piece) || isMargin(piece, line) || piece.color === "comment") return undefined;
      return isLarge ? "inner" : "own";
    },
    places: names.length > 0 ? names : [part?.start].filter((place) => place !== undefined),
    target: part?.start ?? names[0],
  };
}

// A pane in which the part left nothing still goes to where it would have been.
function nearestLine(sheet, part) {
  let nearest;
  const distance = (line) => Math.abs(line.part.index - part.index);
  for (const line of sheet.lines) {
    if (line.part && (!nearest || distance(line) < distance(nearest))) nearest = line;
  }
  return nearest;
}

function lightListing(subject, pane) {
  const { part } = subject;
  const { sheet } = pane;
  const isNamed = nameTest(subject, pane);
  const ofLine = (line) => {
    if (!part || !isWithin(line.part, part)) return undefined;
    return line.part === part ? "own" : "inner";
  };
  const lit = sheet.lines.filter(ofLine);
  const own = lit.filter((line) => line.part === part);
  const names = sheet.names.filter(isNamed);
  const best = own.find((line) => line.opens) ?? own[0] ?? lit[0];
  const fallback = () => (part ? nearestLine(sheet, part) : names[0]);
  const places = [...(own.length > 0 ? own : lit), ...names].map((each) => each.start);
  return {
    isNamed,
    ofLine,
    ofPiece: () => undefined,
    places: places.sort((first, second) => first - second),
    target: (best ?? fallback())?.start,
    tally: part && (lit.length > 0 ? plural(lit.length, "line") : "no code of its own"),
  };
}

// The subject as if chosen in the source or the CPS, which all versions share. A name that neither
// has is dropped, for in another version its identity is some other variable's.
function sharedSubject(subject, source, cps) {
  if (!subject || subject.pane === source || subject.pane === cps) return subject;
  const { part } = subject;
  const pane = subject.name?.binder === null ? cps : source;
  const name = pane.sheet.names.find(nameTest(subject, pane));
  if (name) return { pane, place: name.start, part, name };
  return part && { pane: source, place: part.start, part };
}

export class Spotlight {
  subject;
  isHeld = false; // pointing then changes nothing
  #narrower = []; // the parts that `widen` came from
  #hasCode = new Set();
  #lightings = new Map();

  constructor(panes, details) {
    this.panes = panes;
    this.details = details;
  }

  /** Gives the panes after the CPS these sheets, and lights in them what was lit. */
  changeVersion(sheets) {
    const [source, cps, ...changing] = this.panes;
    const share = (subject) => sharedSubject(subject, source, cps);
    const subject = share(this.subject);
    const [, closures] = sheets;
    this.#narrower = this.#narrower.map(share);
    for (const [index, pane] of changing.entries()) pane.load(sheets[index]);
    this.details.load(closures);
    this.#hasCode.clear();
    for (const { sheet } of this.panes) {
      for (const line of sheet.lines) this.#hasCode.add(line.part);
    }
    this.#light(subject, this.isHeld && subject !== undefined);
  }

  // A variable or a constant is mostly just an operand, and then it stands for its operation.
  #significant(part) {
    const isOperand = (each) => each.kind === "variable" || each.kind === "constant";
    return outward(part, (each) => !isOperand(each) || this.#hasCode.has(each) || !each.parent);
  }

  /** What a range of a pane's text stands for, if anything. */
  subjectAt(pane, place, end = place + 1) {
    const part = this.#significant(pane.sheet.partAt(place, end));
    const found = pane.sheet.nameAt(place);
    const name = found && end <= found.end ? found : undefined;
    return part || name ? { pane, place, part, name } : undefined;
  }

  isOn(subject) {
    const { pane, part, name } = this.subject ?? {};
    return subject.pane === pane && subject.part === part && subject.name === name;
  }

  show(subject, isHeld) {
    this.#narrower = [];
    this.#light(subject, isHeld);
  }

  clear() {
    this.show(undefined, false);
  }

  /** Lights the same again, for when panes have come or gone. */
  refresh() {
    this.#light(this.subject, this.isHeld);
  }

  widen() {
    if (!this.subject?.part?.parent) return;
    this.#narrower.push(this.subject);
    this.#light({ ...this.subject, part: this.subject.part.parent, name: undefined }, true);
  }

  narrow() {
    if (this.#narrower.length > 0) this.#light(this.#narrower.pop(), true);
  }

  /** The starts of what is lit in a pane, in order. */
  placesIn(pane) {
    return this.#lightings.get(pane)?.places ?? [];
  }

  /** Moves a pane's cursor and leaves the subject as it is. */
  visit(pane, place) {
    pane.cursor = place;
    pane.light(this.#lightings.get(pane));
    pane.reveal(place);
  }

  #light(subject, isHeld) {
    this.subject = subject;
    this.isHeld = isHeld;
    this.details.show(subject, isHeld);
    const scrolls = [];
    for (const pane of this.panes.filter((each) => !each.section.hidden)) {
      const lighting = subject && (pane.isSource ? lightSource : lightListing)(subject, pane);
      const isChosenIn = pane === subject?.pane;
      this.#lightings.set(pane, lighting);
      pane.cursor = (isChosenIn ? subject.place : lighting?.target) ?? pane.cursor;
      pane.light(lighting);
      if (!isChosenIn && lighting?.target !== undefined) {
        scrolls.push(pane.prepareToReveal(lighting.target));
      }
    }
    for (const scroll of scrolls) scroll();
  }
}
