# shellcheck shell=bash
# Bash completion. Commands, options and ids are asked of the program, so that they are never out of date.

_sigconform() {
  local program=$1 word=$2 previous=$3 command=${COMP_WORDS[1]} choices=
  if ((COMP_CWORD == 1)); then
    choices="--help --version $("$program" --help | sed -n '/^Subcommands:/,/^$/s/^  \([a-z]\+\) .*/\1/p')"
  elif [[ $word == -* ]]; then
    choices=$("$program" "$command" --help 2>/dev/null | grep -oE '^  (-[a-z],)?--[a-z-]+' | grep -oE -- '--.*')
  else
    case $previous in
      --suite) choices="default annex-a best-practice" ;;
      --format | --to) choices="full compact compressed full-2007 compact-2007 processed" ;;
      --algorithm) choices="bzip2 lzw gzip deflate ppmd lzma zip" ;;
      --*) choices=$("$program" "$command" --help 2>/dev/null |
        sed -n "s/^  $previous \([a-z0-9]\+|[a-z0-9|]\+\).*/\1/p" | tr '|' ' ') ;;
      *) [[ $command == explain ]] && choices=$("$program" list | awk '/^  /{print $1}') ;;
    esac
  fi
  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

complete -o default -F _sigconform sigconform
