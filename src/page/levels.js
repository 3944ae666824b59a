// The versions of the last three panes, and the switch between them. There is a version for each
// level of the optimiser or, after `--passes`, just one and no switch.
import { Listing } from "./model.js";
import { element } from "./pane.js";

const WORK_OF_LEVEL = [
  "The optimiser was off.",
  "Needless checks and code were dropped, and no code was copied.",
  "Calls were inlined, and needless checks and code dropped.",
];
const WORK_OF_PASSES = "Just the passes that were asked for ran.";
const NO_WORK = "The optimiser found nothing to do.";

export class Levels {
  #spotlight;
  #documents;
  #sheets = []; // of each version that has been shown
  #radios = [];

  /** `documents` has the JSON of each version. */
  constructor(spotlight, documents, opening) {
    this.#spotlight = spotlight;
    this.#documents = documents;
    if (documents.length > 1) {
      this.#radios = documents.map((_, level) => this.#addRadio(level, level === opening));
    } else {
      for (const each of document.querySelectorAll(".of-levels")) each.remove();
    }
    this.#show(opening);
  }

  #addRadio(level, checked) {
    const radio = element("input", "");
    Object.assign(radio, { type: "radio", name: "level", autocomplete: "off", checked });
    radio.addEventListener("change", () => {
      this.#show(level);
      document.getElementById("announcement").value = `Showing -O${level}`;
    });
    const label = element("label", "", `-O${level}`);
    label.title = WORK_OF_LEVEL[level];
    label.prepend(radio);
    document.getElementById("levels").append(label);
    return radio;
  }

  /** Goes round the levels. Returns whether there is a switch. */
  step(distance) {
    const radios = this.#radios;
    if (radios.length === 0) return false;
    const next = radios.at((radios.findIndex((each) => each.checked) + distance) % radios.length);
    if (radios.includes(document.activeElement)) next.focus();
    next.click();
    return true;
  }

  #show(index) {
    const [source, cps, ...changing] = this.#spotlight.panes;
    const read = (data) => new Listing(data, source.sheet);
    this.#sheets[index] ??= JSON.parse(this.#documents[index]).map(read);
    const [opt] = this.#sheets[index];
    const hasLevels = this.#radios.length > 0;
    const work = hasLevels ? WORK_OF_LEVEL[index] : WORK_OF_PASSES;
    const isIdle = opt.text === cps.sheet.text && work !== WORK_OF_LEVEL[0];
    changing[0].section.querySelector("p").textContent = isIdle ? NO_WORK : work;
    for (const { section } of hasLevels ? changing : []) {
      section.querySelector("h2").dataset.level = `-O${index}`;
    }
    this.#spotlight.changeVersion(this.#sheets[index]);
  }
}
