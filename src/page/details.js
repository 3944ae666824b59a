// The two lines at the foot of the page: what is lit, and the function that it is in.
import { lastFrom, outward } from "./model.js";
import { element } from "./pane.js";

const LONGEST_QUOTATION = 200;
const MOST_FUNCTIONS = 4;
const HINT =
  "Point at an expression, or at a line of any stage. Click to hold it. Press ? for keys.";

export function plural(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export class Details {
  #subject = document.getElementById("subject");
  #function = document.getElementById("function");
  #compiled = new Map(); // for a part, the functions that were made of it

  constructor(source) {
    this.source = source;
  }

  /** Takes what became of each function from this closure-converted listing. */
  load(closures) {
    this.#compiled.clear();
    for (const made of closures.functions) {
      if (made.isStart && made.part?.kind === "function") continue;
      if (!this.#compiled.has(made.part)) this.#compiled.set(made.part, []);
      this.#compiled.get(made.part).push(made);
    }
  }

  show(subject, isHeld) {
    this.#subject.replaceChildren(...(subject ? this.#describe(subject) : [HINT]));
    if (subject && isHeld) this.#subject.append(element("span", "held", "held: Esc lets go"));
    this.#function.replaceChildren(...(subject ? this.#describeFunction(subject) : []));
  }

  #describe({ part, name, pane }) {
    const words = [];
    if (part) {
      const end = Math.min(part.end, part.start + LONGEST_QUOTATION);
      words.push(
        element("span", "label", `${part.kind}, line ${this.#lineNumber(part)}`),
        element("code", "quotation", this.source.slice({ start: part.start, end })),
      );
    }
    if (name) {
      words.push(element("code", "named", pane.sheet.slice(name)), this.#describeName(name));
    }
    return words;
  }

  #lineNumber({ start }) {
    return this.source.lineAt(start).index + 1;
  }

  #describeName({ binder }) {
    if (binder === null) return element("span", "remark", "was made by the compiler");
    const all = this.source.names.filter((name) => name.binder === binder);
    const binding = all.find((name) => name.binds);
    const where = binding ? `is bound on line ${this.#lineNumber(binding)}` : "is free";
    return element(
      "span",
      "remark",
      `${where}, with ${plural(all.length - Boolean(binding), "use")}`,
    );
  }

  // After closure conversion a line is in just one function, wherever its source was.
  #describeFunction({ part, pane, place }) {
    const around = pane.isSource ? undefined : lastFrom(pane.sheet.functions, place);
    if (around?.summary) return [...signature(around), element("span", "remark", around.summary)];
    const owner = outward(part, (each) => each.kind === "function" || this.#compiled.has(each));
    if (!owner) return [];
    const made = this.#compiled.get(owner) ?? [];
    const name = owner.name ?? made[0]?.name ?? "λ";
    return [...signature({ name, type: owner.type }), element("span", "remark", fate(name, made))];
  }
}

function signature({ name, type }) {
  return [
    element("span", "label", "in function"),
    element("code", "", type ? `${name} : ${type}` : name),
  ];
}

function fate(name, made) {
  if (made.length === 0)
    return "no function is left of it: it was inlined, became a loop, or is unused";
  if (made.length === 1 && made[0].name === name) return made[0].summary;
  const shown = made.slice(0, MOST_FUNCTIONS).map((each) => `${each.name}: ${each.summary}`);
  if (made.length > MOST_FUNCTIONS) shown.push(`${made.length - MOST_FUNCTIONS} more`);
  return shown.join(" │ ");
}
