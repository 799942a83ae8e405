#!/usr/bin/env bash
# installed.sh BUILD_FOLDER [COMPILER FLAGS]: installs into a scratch folder, and uses the programs and the library from there.
set -euo pipefail
here=$(dirname "$(readlink -f "$0")")
prefix=$(mktemp -d)
trap 'rm -rf "$prefix"' EXIT

cmake --install "$1" --prefix "$prefix" >/dev/null
cd "$prefix"
example=share/faultscope/examples/1-figure1.fscope
[[ $(bin/faultscope-cli check $example) == *"within 3 "* ]]
if [[ -e bin/faultscope ]]; then
    env -u DISPLAY -u QT_QPA_PLATFORM bin/faultscope --export observer.svg $example --diagram Timed
    grep --quiet '>early<' observer.svg
fi
grep --quiet --fixed-strings -- '\-\-max\-sensors' share/man/man1/faultscope-cli.1
completed=$(bash -c 'source share/bash-completion/completions/faultscope-cli
    COMP_WORDS=(faultscope-cli check --hor) COMP_CWORD=2; _faultscope_cli; echo "${COMPREPLY[@]}"')
[[ $completed == --horizon ]]

cmake -S "$here" -B consumer -G Ninja -DCMAKE_PREFIX_PATH="$prefix" -DCMAKE_CXX_FLAGS="${2-}" --log-level=WARNING
cmake --build consumer
[[ $(consumer/print_delay $example) == 3 ]]
