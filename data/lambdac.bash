# Bash completion for lambdac. Every word that it offers is read from a `--help`.
# shellcheck shell=bash

# The lines of the help under the heading $1.
_lambdac_section() {
  sed -n "/^$1:/,/^\$/s/^  //p" <<<"$help"
}

_lambdac_options() {
  sed -nE '/^  -/{s/^  //; s/  .*//; s/=.*/=/; s/ [A-Z]+$//; s/,//g; p;}' <<<"$help"
}

# What may follow `$1=`.
_lambdac_values() {
  local value
  value=$(sed -nE "s/^  ${1//[^a-z-]/}=([^ ]*).*/\\1/p" <<<"$help")
  case $value in
  STAGE) _lambdac_section Stages | cut -d' ' -f1 ;;
  PASS*) _lambdac_section Passes ;;
  *'|'*) echo "${value//|/ }" ;;
  esac
}

_lambdac_offer() {
  mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen "$@")
}

_lambdac() {
  local help word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} option=
  local commands command=build
  help=$("${1/#\~/$HOME}" --help 2>/dev/null) || return
  commands=$(_lambdac_section Commands | cut -d' ' -f1)
  if ((COMP_CWORD > 1)) && grep -qxF -e "${COMP_WORDS[1]}" <<<"$commands"; then
    command=${COMP_WORDS[1]}
  fi
  help=$("${1/#\~/$HOME}" "$command" --help)
  COMPREPLY=()

  # Bash makes three words of `--lang=pure`.
  if [[ $word == = ]]; then
    option=$previous word=
  elif [[ $previous == = ]]; then
    option=${COMP_WORDS[COMP_CWORD - 2]}
  fi

  if [[ $option == --* ]]; then
    local earlier=${word%"${word##*,}"}
    _lambdac_offer -P "$earlier" -W "$(_lambdac_values "$option")" -- "${word##*,}"
  elif [[ $word == -* ]]; then
    _lambdac_offer -W "$(_lambdac_options)" -- "$word"
    [[ ${COMPREPLY[*]} != *= ]] || compopt -o nospace 2>/dev/null
  elif ((COMP_CWORD == 1)); then
    _lambdac_offer -W "$commands" -- "$word"
    _lambdac_offer -f -- "$word"
    compopt -o filenames 2>/dev/null
  fi
  return 0
}

complete -o default -F _lambdac lambdac
