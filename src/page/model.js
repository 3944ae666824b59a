// The rows that page.c writes, as objects that can be searched. Nothing here touches the document.
// A place in a text is an index into its string, and a range is [start, end).

/** How many of the items, which are sorted by start, start before the place. */
export function countBefore(items, place) {
  let low = 0;
  for (let high = items.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (items[middle].start < place) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The last of the sorted items that starts no later than the place. */
export function lastFrom(items, place) {
  return items[countBefore(items, place + 1) - 1];
}

export function startingIn(items, { start, end }) {
  return items.slice(countBefore(items, start), countBefore(items, end));
}

/** Parts are numbered in preorder, so those within one follow it, up to its `last`. */
export function isWithin(part, whole) {
  return part !== undefined && whole.index <= part.index && part.index <= whole.last;
}

/** The innermost of a part and those around it that passes the test. */
export function outward(part, test) {
  let found = part;
  while (found && !test(found)) found = found.parent;
  return found;
}

/** A text, cut into lines, with the names in it. */
class Sheet {
  constructor({ text, names }) {
    this.text = text;
    this.lines = [];
    for (let start = 0; start < text.length; ) {
      const found = text.indexOf("\n", start);
      const end = found < 0 ? text.length : found;
      this.lines.push({ index: this.lines.length, start, end });
      start = end + 1;
    }
    this.names = names.map(([start, end, binds, identity, binder]) => {
      return { start, end, binds: binds === 1, identity, binder };
    });
  }

  slice({ start, end }) {
    return this.text.slice(start, end);
  }

  lineAt(place) {
    return lastFrom(this.lines, place);
  }

  nameAt(place) {
    const name = lastFrom(this.names, place);
    return name && place < name.end ? name : undefined;
  }
}

export class Source extends Sheet {
  constructor(data) {
    super(data);
    this.tokens = data.tokens.map(([start, end, color]) => ({ start, end, color }));
    this.parts = [];
    for (const [start, end, parent, kind, name, type] of data.parts) {
      const index = this.parts.length;
      this.parts.push({
        index,
        last: index,
        start,
        end,
        parent: this.parts[parent],
        kind,
        name,
        type,
      });
    }
    for (const { parent, last } of this.parts.toReversed()) {
      if (parent) parent.last = Math.max(parent.last, last);
    }
    this.functions = this.parts.filter((part) => part.kind === "function");
    this.stops = this.tokens;
  }

  /** The innermost part that holds the range. */
  partAt(start, end = start + 1) {
    return outward(lastFrom(this.parts, start), (part) => part.end >= end);
  }

  /** Where the code of a line starts, if it has any. */
  entryOf(line) {
    const token = this.tokens[countBefore(this.tokens, line.start)];
    return token?.start < line.end ? token.start : undefined;
  }
}

/** What a stage printed. A line that came from the source knows its `part`. */
export class Listing extends Sheet {
  constructor(data, source) {
    super(data);
    this.functions = [];
    this.stops = this.names;
    // The rest of a name such as `f_1_closure` is not marked, but reads as one with it.
    for (const name of this.names) {
      while (/\w/.test(this.text.charAt(name.end))) name.end++;
    }
    let next = 0;
    let part;
    for (const line of this.lines) {
      for (; data.lines[next]?.[0] <= line.start; next++) {
        const [, index, summary, type] = data.lines[next];
        part = source.parts[index];
        if (summary !== undefined) this.#openFunction(line, part, summary, type);
      }
      line.part = line.start < line.end ? part : undefined;
    }
  }

  // `program` runs the whole program. If that is an abstraction, the two share an origin, but the
  // type is the abstraction's.
  #openFunction(line, part, summary, type) {
    const name = this.slice(this.names[countBefore(this.names, line.start)]);
    const isStart = name === "program";
    line.opens = { start: line.start, name, part, summary, type: isStart ? null : type, isStart };
    this.functions.push(line.opens);
  }

  partAt(place) {
    return this.lineAt(place)?.part;
  }

  entryOf(line) {
    return line.part && line.start;
  }
}
