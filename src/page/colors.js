// Cuts a line into pieces, each with a colour of page.css. The compiler has marked the names and
// the source's tokens; the rest of a listing is told apart by its spelling.
import { Source, startingIn } from "./model.js";

const KEYWORDS =
  "fun|delay|frame|closure|thunk|cont|let|if|else|" +
  "for|break|continue|goto|return|static|const|int|char";
const LEXEME = new RegExp(
  [
    String.raw`(?<comment>\/\/.*|\/\*.*?\*\/|\bLAM_AT\(.*?\)|\bLAM_(?:UNUSED|PAD\d)\b)`,
    String.raw`(?<literal>"(?:\\.|[^"\\])*"|-?\b\d\w*|\b(?:true|false)\b)`,
    String.raw`(?<keyword>#\w+|\b(?:${KEYWORDS})\b)`,
    String.raw`(?<type>\bLam[A-Z]\w*)`,
    String.raw`(?<word>\w+)`,
    String.raw`(?<sign>[^\w"#/-]+|.)`,
  ].join("|"),
  "gs",
);

function* lex(listing, start, end) {
  for (const match of listing.slice({ start, end }).matchAll(LEXEME)) {
    const color = Object.keys(match.groups).find((group) => match.groups[group] !== undefined);
    yield { start: start + match.index, end: start + match.index + match[0].length, color };
  }
}

function* blankOrComment(source, start, end) {
  if (start === end) return;
  yield { start, end, color: /\S/.test(source.slice({ start, end })) ? "comment" : "blank" };
}

/** The pieces cover the line. One that spells a name has it as `name`. */
export function* piecesOf(sheet, line) {
  const between = sheet instanceof Source ? blankOrComment : lex;
  let place = line.start;
  for (const { start, end, color } of startingIn(sheet.stops, line)) {
    yield* between(sheet, place, start);
    const name = sheet.nameAt(start);
    yield { start, end, color: name ? "name" : color, name };
    place = end;
  }
  yield* between(sheet, place, line.end);
}
