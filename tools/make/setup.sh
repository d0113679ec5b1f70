# shellcheck shell=bash
# What the project's scripts share. All of it writes to standard error, which leaves standard output to the program.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
# shellcheck disable=SC2034 # for the scripts that source this one
sanitizer_flags="-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS"

# install_packages STEP...: installs those of the steps' packages in tools/packages.txt that are missing.
install_packages() {
  local step package packages missing=() as_root=()
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian, so install the like of tools/packages.txt yourself." >&2
    return
  fi
  while read -r step packages; do
    [[ " $* " == *" ${step%:} "* ]] || continue
    for package in $packages; do
      [[ $(dpkg-query -W -f '${db:Status-Status} ' "$package" 2>/dev/null) =~ (^| )installed ]] || missing+=("$package")
    done
  done <"$root/tools/packages.txt"
  ((${#missing[@]} > 0)) || return 0

  echo "Installing ${missing[*]}" >&2
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "That needs root. As root, run: apt-get update && apt-get install ${missing[*]}" >&2
      return 2
    fi
    as_root=(sudo)
  fi
  "${as_root[@]}" apt-get update -qq >&2 </dev/null || echo "The package lists could not all be updated; going on." >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" \
    >&2 </dev/null
}

# install_workbench_tools: installs the npm packages of tools/workbench, as its lock file has them, if they are missing.
install_workbench_tools() {
  local folder=$root/tools/workbench
  # Debian's npm would replace a Node.js from elsewhere, so it is installed only where there is none.
  command -v npm >/dev/null || install_packages npm
  [[ $folder/node_modules/.package-lock.json -nt $folder/package-lock.json ]] ||
    (cd "$folder" && npm ci --ignore-scripts --no-audit --no-fund >&2)
}

# configure FOLDER [CMAKE-OPTION...]: warnings are errors only on request, since a newer compiler brings new ones.
configure() {
  local folder=$1
  shift
  [[ -f $root/$folder/CMakeCache.txt ]] || set -- -G Ninja "$@"
  [[ -z ${SIGCONFORM_WERROR-} ]] || set -- -DSIGCONFORM_WERROR="$SIGCONFORM_WERROR" "$@"
  cmake -S "$root" -B "$root/$folder" --log-level=WARNING -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0 \
    "$@" >/dev/null
}

# build FOLDER [TARGET...]: says nothing if there is nothing to do.
build() {
  local folder=$1
  shift
  cmake --build "$root/$folder" --parallel "$(nproc)" --target "${@:-all}" </dev/null |
    sed -u '/no work to do/d; /build_facts/d; /Re-checking globbed/d' >&2
}

# run_vectors PROGRAM: runs the outside test vectors, if they lie beside the project.
run_vectors() {
  [[ -d $root/../shared/vectors ]] || return 0
  /usr/bin/python3 "$root/../shared/vectors/run" "$1" annex-a field-2014 clauses field-clauses editions forms \
    field-2007 field-wrapped level-3 wrappers unearned honest mistakes pen-data released ledger deliveries \
    odd-pen-data
}

# score_slips PROGRAM: likewise for the outside records of encoders whose mistakes are in no list.
score_slips() { [[ ! -d $root/../shared/slips ]] || /usr/bin/python3 "$root/../shared/slips/score" "$1"; }

step() { printf '\n== %s (at %d s)\n' "$1" "$SECONDS" >&2; }

# The sanitizers of Debian 12 crash at start on kernels that spread addresses more widely than they expect.
without_random_addresses() {
  if setarch -R true 2>/dev/null; then setarch -R "$@"; else "$@"; fi
}
