// One text on the screen: it makes a row of elements for a line, lights rows, and scrolls to them.
import { piecesOf } from "./colors.js";
import { Source } from "./model.js";
import { Stretch } from "./stretch.js";

const LINES_AROUND = 12; // these get rows along with a line that is scrolled to

export function element(tag, className, text = "") {
  const made = document.createElement(tag);
  made.className = className;
  made.textContent = text;
  return made;
}

function setLight(box, light) {
  if (light === undefined) delete box.dataset.light;
  else if (box.dataset.light !== light) box.dataset.light = light;
}

export class Pane {
  cursor; // the place that keys move on from
  #whole;
  #pieces = new WeakMap(); // of each piece's element
  #lighting;
  #isPlaced = false; // whether it has scrolled to anything in its sheet

  /** `noteOf` gives the remark that goes after the first line of a function. The pane must be given
   * a sheet before the next frame. */
  constructor(section, noteOf) {
    this.section = section;
    this.noteOf = noteOf;
    this.title = section.querySelector("h2").textContent;
    this.tally = element("span", "tally");
    this.code = element("div", "code");
    this.code.tabIndex = 0;
    this.code.role = "group";
    this.code.ariaLabel = this.title;
    section.append(this.tally, this.code);
    this.code.addEventListener("scroll", () => this.#follow());
    new ResizeObserver(() => this.#follow()).observe(section);
  }

  /** Shows a sheet, unlit, in place of any other. */
  load(sheet) {
    this.sheet = sheet;
    this.isSource = sheet instanceof Source;
    this.cursor = undefined;
    this.#isPlaced = this.isSource;
    this.#whole = new Stretch(this, 0, sheet.lines.length);
    this.light(undefined);
    this.#whole.openOnly(0, LINES_AROUND);
    this.code.style.setProperty("--digits", String(sheet.lines.length).length);
    this.code.replaceChildren(this.#whole.box);
    this.code.scrollTo(0, 0);
    requestAnimationFrame(() => this.#follow());
  }

  // A listing starts at its first function. A hidden pane cannot scroll, so that waits until here.
  #follow() {
    if (this.section.hidden) return;
    if (!this.#isPlaced) this.reveal(this.sheet.functions[0].start);
    this.#whole.follow(this.code.getBoundingClientRect());
  }

  makeRow(line) {
    const box = element("div", "line");
    const indent = /^[ \t]*/.exec(this.sheet.slice(line))[0];
    box.style.setProperty("--indent", indent.replaceAll("\t", "    ").length);
    box.dataset.number = line.index + 1;
    const note = line.opens && this.noteOf(line.opens);
    if (note) box.dataset.note = note;
    const row = { line, box, pieces: [...piecesOf(this.sheet, line)] };
    for (const piece of row.pieces) {
      piece.box = element("span", piece.color, this.sheet.slice(piece));
      piece.box.classList.toggle("binds", piece.name?.binds === true);
      this.#pieces.set(piece.box, piece);
      box.append(piece.box);
    }
    if (row.pieces.length === 0) box.append(document.createElement("br"));
    this.#paint(row);
    return row;
  }

  #paint({ line, box, pieces }) {
    const lighting = this.#lighting;
    const holdsCursor = ({ start, end }) => start <= this.cursor && this.cursor < end;
    const current = pieces.find((piece) => holdsCursor(piece) && (this.isSource || piece.name));
    setLight(box, lighting?.ofLine(line));
    box.classList.toggle("cursor", !current && holdsCursor(line));
    for (const piece of pieces) {
      setLight(piece.box, lighting?.ofPiece(piece, line));
      piece.box.classList.toggle("named", Boolean(piece.name && lighting?.isNamed(piece.name)));
      piece.box.classList.toggle("cursor", piece === current);
    }
  }

  /** Shows a lighting of spotlight.js, or none. */
  light(lighting) {
    this.#lighting = lighting;
    this.tally.textContent = lighting?.tally ?? "";
    for (const row of this.#whole.allRows()) this.#paint(row);
  }

  /** The piece that an element shows, if it shows one. */
  pieceOf(box) {
    return this.#pieces.get(box);
  }

  /** The line that an element is in, if it is in one. */
  lineOf(box) {
    return this.sheet.lines[box.closest(".line")?.dataset.number - 1];
  }

  /** The place of one end of a selection, if that is in a row. */
  placeOf(node, offset) {
    const piece = this.pieceOf(node.parentNode);
    if (piece && node instanceof Text) return piece.start + offset;
    const around = node instanceof Element && (this.pieceOf(node) ?? this.lineOf(node));
    return around ? around[offset === 0 ? "start" : "end"] : undefined;
  }

  #rowOf(line) {
    return [...this.#whole.allRows()].find((row) => row.line === line);
  }

  /** Makes ready to show a place, and returns the step that scrolls there. The two are apart so
   * that several panes share one layout. */
  prepareToReveal(place) {
    this.#isPlaced = true;
    const line = this.sheet.lineAt(place);
    const isFar = !this.#rowOf(line);
    if (isFar) this.#whole.openOnly(line.index - LINES_AROUND, line.index + LINES_AROUND);
    const row = this.#rowOf(line);
    const box = this.isSource ? row.pieces.findLast((piece) => piece.start <= place).box : row.box;
    return () => {
      const view = this.code.getBoundingClientRect();
      const { top, bottom } = box.getBoundingClientRect();
      if (top < view.top || bottom > view.bottom - view.height / 6) {
        this.code.scrollTop += top - view.top - view.height / 3;
      }
      this.code.scrollLeft = row.box.offsetWidth - this.code.clientWidth;
      if (isFar) requestAnimationFrame(() => this.#follow());
    };
  }

  reveal(place) {
    this.prepareToReveal(place)();
  }
}
