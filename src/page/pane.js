// One text on the screen. It is laid out in blocks of lines. A block is plain text, which the
// browser can search and need not lay out, until it comes near the screen; then it gets an element
// for each piece. Only blocks near the screen are lit, so a large program costs little more.
import { piecesOf } from "./colors.js";
import { Source } from "./model.js";

const BLOCK_LINES = 32;

export function element(tag, className, text = "") {
  const made = document.createElement(tag);
  made.className = className;
  made.textContent = text;
  return made;
}

export class Pane {
  #blocks = [];
  #near = new Set();
  #pieces = new WeakMap(); // of each piece's element
  #lighting;

  /** `noteOf` gives the remark that goes after the first line of a function. */
  constructor(section, sheet, noteOf) {
    this.section = section;
    this.sheet = sheet;
    this.isSource = sheet instanceof Source;
    this.noteOf = noteOf;
    this.title = section.querySelector("h2").textContent;
    this.tally = element("span", "tally");
    this.code = element("div", "code");
    this.code.tabIndex = 0;
    this.code.role = "group";
    this.code.ariaLabel = this.title;
    this.code.style.setProperty("--digits", String(sheet.lines.length).length);
    this.cursor = undefined; // the place that keys move on from
    section.append(this.tally, this.code);
    this.#addBlocks();
  }

  #addBlocks() {
    const blockOf = new Map();
    const observer = new IntersectionObserver(
      (entries) => {
        for (const { target, isIntersecting } of entries) {
          if (isIntersecting) this.#approach(blockOf.get(target));
          else this.#near.delete(blockOf.get(target));
        }
      },
      { root: this.code, rootMargin: "50% 0px" },
    );
    for (let first = 0; first < this.sheet.lines.length; first += BLOCK_LINES) {
      const lines = this.sheet.lines.slice(first, first + BLOCK_LINES);
      const text = this.sheet.slice({ start: lines[0].start, end: lines.at(-1).end + 1 });
      const block = { lines, box: element("div", "plain", text), rows: undefined };
      block.box.style.height = `${lines.length}lh`;
      blockOf.set(block.box, block);
      this.#blocks.push(block);
      this.code.append(block.box);
      observer.observe(block.box);
    }
  }

  #makeRow(line) {
    const box = element("div", "line");
    const indent = /^[ \t]*/.exec(this.sheet.slice(line))[0];
    box.style.setProperty("--indent", indent.replaceAll("\t", "    ").length);
    box.dataset.number = line.index + 1;
    const note = line.opens && this.noteOf(line.opens);
    if (note) box.dataset.note = note;
    const pieces = [...piecesOf(this.sheet, line)];
    for (const piece of pieces) {
      piece.box = element("span", piece.color, this.sheet.slice(piece));
      piece.box.classList.toggle("binds", piece.name?.binds === true);
      this.#pieces.set(piece.box, piece);
      box.append(piece.box);
    }
    if (pieces.length === 0) box.append(document.createElement("br"));
    return { line, box, pieces };
  }

  #approach(block) {
    if (!block.rows) {
      block.rows = block.lines.map((line) => this.#makeRow(line));
      block.box.replaceChildren(...block.rows.map((row) => row.box));
      block.box.removeAttribute("class");
      block.box.removeAttribute("style");
    }
    this.#near.add(block);
    this.#paint(block);
  }

  #paint(block) {
    const lighting = this.#lighting;
    for (const { line, box, pieces } of block.rows) {
      setLight(box, lighting?.ofLine(line));
      for (const piece of pieces) {
        setLight(piece.box, lighting?.ofPiece(piece, line));
        piece.box.classList.toggle("named", Boolean(piece.name && lighting?.isNamed(piece.name)));
      }
    }
    this.#paintCursor(block);
  }

  #paintCursor(block) {
    const holds = ({ start, end }) => start <= this.cursor && this.cursor < end;
    for (const { line, box, pieces } of block.rows) {
      const piece = pieces.find((each) => holds(each) && (this.isSource || each.name));
      box.classList.toggle("cursor", !piece && holds(line));
      for (const each of pieces) each.box.classList.toggle("cursor", each === piece);
    }
  }

  /** Shows a lighting of spotlight.js, or none. */
  light(lighting) {
    this.#lighting = lighting;
    this.tally.textContent = lighting?.tally ?? "";
    for (const block of this.#near) this.#paint(block);
  }

  /** The piece that an element, or a text node within one, shows. */
  pieceOf(node) {
    return this.#pieces.get(node) ?? this.#pieces.get(node?.parentNode);
  }

  /** The line that an element is in. */
  lineOf(node) {
    return this.sheet.lines[node.closest(".line")?.dataset.number - 1];
  }

  // The blocks around the line are made too, so that nothing on the screen moves later.
  #rowAt(place) {
    const { index } = this.sheet.lineAt(place);
    const middle = Math.floor(index / BLOCK_LINES);
    for (const block of this.#blocks.slice(Math.max(middle - 1, 0), middle + 2)) {
      if (!this.#near.has(block)) this.#approach(block);
    }
    return this.#blocks[middle].rows[index % BLOCK_LINES];
  }

  /** Makes ready to show a place, and returns the step that scrolls there. The two are apart so
   * that several panes share one layout. */
  prepareToReveal(place) {
    const row = this.#rowAt(place);
    const box = this.isSource ? row.pieces.findLast((piece) => piece.start <= place).box : row.box;
    return () => {
      const view = this.code.getBoundingClientRect();
      const { top, bottom } = box.getBoundingClientRect();
      if (top < view.top || bottom > view.bottom - view.height / 6) {
        this.code.scrollTop += top - view.top - view.height / 3;
      }
      this.code.scrollLeft = row.box.offsetWidth - this.code.clientWidth;
    };
  }

  reveal(place) {
    this.prepareToReveal(place)();
  }
}

function setLight(box, light) {
  if (light === undefined) delete box.dataset.light;
  else if (box.dataset.light !== light) box.dataset.light = light;
}
