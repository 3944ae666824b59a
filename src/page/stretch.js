// A run of lines on the screen. Closed, it is plain text in a box of about the right height, which
// the browser can search but need not lay out. Open, it is some shorter stretches or, if it is
// short itself, a row for each line. Only stretches near the screen are open, so the document stays
// small however long the text is.

const MOST_ROWS = 12;
const BRANCHES = 8;
const ROWS_AHEAD = 60; // in pixels beyond the edge of the pane

export class Stretch {
  box = document.createElement("div");
  rows; // while it is open and short
  #children;
  #isOpen = false;

  /** Holds the lines [first, end) of `pane.sheet`, and has `pane.makeRow` make its rows. */
  constructor(pane, first, end) {
    this.pane = pane;
    this.first = first;
    this.end = end;
    this.isShort = end - first <= MOST_ROWS;
    this.#close(`${end - first}lh`);
  }

  #close(height) {
    const { sheet } = this.pane;
    const [first, last] = [sheet.lines[this.first], sheet.lines[this.end - 1]];
    this.#isOpen = false;
    this.rows = this.#children = undefined;
    this.box.className = "plain";
    this.box.style.height = height;
    this.box.textContent = sheet.slice({ start: first.start, end: last.end + 1 });
  }

  #open() {
    if (this.#isOpen) return;
    this.#isOpen = true;
    if (this.isShort) {
      const lines = this.pane.sheet.lines.slice(this.first, this.end);
      this.rows = lines.map((line) => this.pane.makeRow(line));
    } else {
      this.#children = [...this.#divide()];
    }
    this.box.className = "";
    this.box.style.height = "";
    this.box.replaceChildren(...(this.rows ?? this.#children).map((each) => each.box));
  }

  *#divide() {
    const size = MOST_ROWS * Math.ceil((this.end - this.first) / (MOST_ROWS * BRANCHES));
    for (let first = this.first; first < this.end; first += size) {
      yield new Stretch(this.pane, first, Math.min(first + size, this.end));
    }
  }

  /** Opens what holds the lines [first, end), and closes the rest. The text may move. */
  openOnly(first, end) {
    if (this.first < end && first < this.end) {
      this.#open();
      for (const child of this.#children ?? []) child.openOnly(first, end);
    } else if (this.#isOpen) {
      this.#close(`${this.end - this.first}lh`);
    }
  }

  /** Opens what is near the rectangle, and closes what is far from it unless text is selected.
   * A long stretch opens early, before the browser would think of laying it out. */
  follow(view) {
    const { top, bottom, height } = this.box.getBoundingClientRect();
    const distance = Math.max(view.top - bottom, top - view.bottom);
    if (distance < (this.isShort ? ROWS_AHEAD : 2 * innerHeight)) this.#open();
    else if (this.#isOpen && distance > 2 * innerHeight && getSelection().type !== "Range") {
      this.#close(`${height}px`);
    }
    for (const child of this.#children ?? []) child.follow(view);
  }

  /** The rows that there are now. */
  *allRows() {
    yield* this.rows ?? [];
    for (const child of this.#children ?? []) yield* child.allRows();
  }
}
