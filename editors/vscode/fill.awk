# Fills in the TextMate grammar. The first file is the table that editors/words.awk writes, and in
# the second, `@DIALECT CLASS@` stands for a pattern of that row's members, within a JSON string.

function escape(spelling,    escaped, i, character) {
  for (i = 1; i <= length(spelling); i++) {
    character = substr(spelling, i, 1)
    if (character == "\\")
      escaped = escaped "\\\\\\\\"
    else
      escaped = escaped (index("^$.|?*+()[]{}", character) ? "\\\\" : "") character
  }
  return escaped
}

# The members of the current row, with the longest first so that none hides another.
function alternatives(    size, i, pattern) {
  for (size = length($0); size > 0; size--)
    for (i = 3; i <= NF; i++)
      if (length($i) == size)
        pattern = pattern "|" escape($i)
  return "(?:" substr(pattern, 2) ")"
}

BEGIN {
  patterns["name part"] = "[\\\\p{L}\\\\p{M}\\\\p{Nd}_$'’′₀-₉&&[^λ𝜆μµ]]"
}

NR == FNR {
  is_sign = $2 == "operator" || $2 == "binder"
  patterns[$1 " " $2] = alternatives() (is_sign ? "" : "(?!" patterns["name part"] ")")
  next
}

{
  for (rest = $0; match(rest, /@[a-z]+ [a-z]+@/); rest = substr(rest, RSTART + RLENGTH)) {
    key = substr(rest, RSTART + 1, RLENGTH - 2)
    if (!(key in patterns)) {
      print FILENAME ":" FNR ": the compiler's sources give no '" key "'" | "cat >&2"
      exit 1
    }
    printf "%s%s", substr(rest, 1, RSTART - 1), patterns[key]
  }
  print rest
}
