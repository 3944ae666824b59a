# Turns page.html into the C string that template.h declares. A line `@include NAME` stands for
# that file of `folder`. The scripts become one module, so their imports of each other are dropped.

function quote(line) {
  gsub(/[\\"?]/, "\\\\&", line)
  print "    \"" line "\\n\""
}

function include(path,    line, status) {
  while ((status = getline line <path) > 0)
    if (line !~ /^import .*;$/)
      quote(line)
  if (status < 0) {
    print "cannot read " path >"/dev/stderr"
    exit 1
  }
}

BEGIN { print "#include \"page/template.h\"\n\nconst char template_text[] =" }
$1 == "@include" { include(folder "/" $2); next }
{ quote($0) }
END { print "    ;" }
