# Lists the words and signs of each dialect for the editors, from the compiler's own sources.
# Each line of the output is a dialect, a class, and the members of that class.

function add(dialects, class, spelling,    names, count, i, key) {
  count = split(dialects, names, " ")
  for (i = 1; i <= count; i++) {
    key = names[i] " " class
    if (!(key in members))
      keys[++key_count] = key
    if (index(members[key] " ", " " spelling " ") == 0)
      members[key] = members[key] " " spelling
  }
}

function first_match(text, pattern) {
  return match(text, pattern) ? substr(text, RSTART, RLENGTH) : ""
}

function first_string(text,    parts) {
  split(text, parts, "\"")
  return parts[2]
}

# The dialects that a Flex start condition, such as <INITIAL,IMP>, stands for.
function dialects_of(condition) {
  if (condition == "")
    return ALL
  return (condition ~ /INITIAL/ ? FUNCTIONAL : "") (condition ~ /PURE/ ? " pure" : "") \
    (condition ~ /IMP/ ? " imp" : "")
}

function class_of(token, spelling) {
  if (token ~ /^(TRUE|FALSE)$/)
    return "boolean"
  if (spelling ~ /^[A-Za-z]+$/)
    return "keyword"
  if (token ~ /^(LAMBDA|MU|FORALL|EXISTS)$/)
    return "binder"
  return token ~ /^(OPEN_|CLOSE_|WILDCARD|DOT|COMMA|SEMICOLON|ITEM_END)/ ? "" : "operator"
}

# A rule of the scanner that has only quoted spellings, such as "μ"|"µ".
function add_rule(dialects, pattern, token,    parts, count, i, spelling) {
  count = split(pattern, parts, "\"")
  for (i = 2; i < count; i += 2) {
    spelling = parts[i]
    if (match(spelling, /\\\\/))
      spelling = substr(spelling, 1, RSTART) substr(spelling, RSTART + 2)
    if (spelling !~ /\\x/ && class_of(token, spelling) != "")
      add(dialects, class_of(token, spelling), spelling)
  }
}

BEGIN {
  FUNCTIONAL = "eager normal"
  ALL = FUNCTIONAL " pure imp"
  CONDITION = "^<[A-Z,]+>"
  PREDEFINED = "PREDEFINED_[A-Z_]+"
}

FILENAME ~ /scanner\.l$/ {
  condition = first_match($1, CONDITION)
  pattern = substr($1, length(condition) + 1)
  if (pattern == "{" || pattern == "}")
    block = condition
  else if (pattern ~ /^"[^"]+"(\|"[^"]+")*$/ && $2 == "return")
    add_rule(dialects_of(condition block), pattern, substr(first_match($3, "TOKEN_[A-Z_]+"), 7))
}

# This file comes before spelling.c, since it says which dialect lacks which name.
FILENAME ~ /predefined\.c$/ {
  if (/^ *\{"/)
    add(FUNCTIONAL, /EXPRESSION_BOOLEAN/ ? "boolean" : "predefined", first_string($0))
  for (i = split($0, effects, "predefined == "); i > 1; i--)
    owner[first_match(effects[i], PREDEFINED)] = "eager"
  if (/i != PREDEFINED_.* dialect == DIALECT_NORMAL/)
    owner[first_match($0, PREDEFINED)] = "normal"
}

FILENAME ~ /spelling\.c$/ && /^ *\[PREDEFINED_/ {
  name = first_match($0, PREDEFINED)
  add(name in owner ? owner[name] : FUNCTIONAL, "predefined", first_string($0))
}

# The words that are keywords only in their place, and otherwise names.
FILENAME ~ /token\.h$/ && /X\(IMPORT,/ { add(FUNCTIONAL " pure", "import", first_string($0)) }
FILENAME ~ /token\.h$/ && /X\(DATA,/ { add(FUNCTIONAL, "data", first_string($0)) }
FILENAME ~ /token\.h$/ && /X\(REDUCTION,/ {
  for (i = split(first_string($0), choices, " or "); i > 0; i--)
    add("pure", "reduction", choices[i])
}
FILENAME ~ /mod\.c$/ && /char word\[\]/ { add(FUNCTIONAL " imp", "infix", first_string($0)) }

END {
  for (i = 1; i <= key_count; i++)
    print keys[i] members[keys[i]]
}
