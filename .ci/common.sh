# What the scripts in this directory share. Sourcing it moves to the project's root.
#
# A function named `need_...` installs a tool unless it is there. If it cannot, it says why and
# returns the status for the step: $SKIPPED, or 1 if `CI` is set and the installer was at hand.
# shellcheck shell=bash disable=SC2034
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

SKIPPED=77
target=${CARGO_TARGET_DIR:-target}
[[ $target == /* ]] || target=$PWD/$target
tools=$target/tools
oldest_rust=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)

has() { command -v "$1" >/dev/null; }

fail() {
    echo "$*" >&2
    exit 1
}

# unavailable WHAT INSTALLER
unavailable() {
    if ! has "$2"; then
        echo "$1: skipped, as there is no $2 to install it."
    elif [[ ${CI:-} ]]; then
        echo "$1: FAILED, as $2 could not install it." >&2
        return 1
    else
        echo "$1: skipped, as $2 could not install it."
    fi
    return "$SKIPPED"
}

# A step of several parts calls `remember STATUS` for a part that did not pass, goes on, and ends
# with `exit "$worst"`. A failure outweighs a skipped part.
worst=0
remember() {
    if (($1 == SKIPPED && worst != 1)); then worst=$SKIPPED; else worst=1; fi
}

# need_debian FILE:PACKAGE...: FILE is a program or an absolute path that shows the package is there.
need_debian() {
    local pair missing=() as_root=()
    for pair; do
        has "${pair%:*}" || [[ $pair == /* && -e ${pair%:*} ]] || missing+=("${pair#*:}")
    done
    ((${#missing[@]})) || return 0
    ((EUID == 0)) || as_root=(sudo)
    local apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=120)
    if has apt-get && "${apt[@]}" update &&
        "${apt[@]}" install --no-install-recommends "${missing[@]}"; then
        return
    fi
    unavailable "${missing[*]}" apt-get
}

# need_conda NAME PACKAGE...: puts the packages from conda-forge in $tools/NAME.
need_conda() {
    local name=$1 prefix=$tools/$1
    shift
    # The list is written last, so an installation that was interrupted is made again.
    [[ -f $prefix/.packages && $(<"$prefix/.packages") == "$*" ]] && return
    if has micromamba && rm -rf "$prefix" && micromamba create --quiet --yes --prefix "$prefix" \
        --override-channels --channel conda-forge "$@"; then
        echo "$*" >"$prefix/.packages"
        return
    fi
    unavailable "$name" micromamba
}

# need_program PROGRAM PACKAGE: gets a program from conda-forge, and puts it on PATH.
need_program() {
    has "$1" && return
    need_conda "$2" "$2" || return
    export PATH=$PATH:$tools/$2/bin
}

# need_component SUBCOMMAND COMPONENT
need_component() {
    cargo "$1" --version >/dev/null 2>&1 || rustup component add "$2" || unavailable "$2" rustup
}

# Puts the oldest supported Rust first on PATH.
need_oldest_rust() {
    local parts=(rust rust-src rust-std-x86_64-pc-windows-msvc rust-std-wasm32-unknown-unknown)
    need_conda "rust-$oldest_rust" "${parts[@]/%/=$oldest_rust}" || return
    export PATH=$tools/rust-$oldest_rust/bin:$PATH
}

# copy_sources DIRECTORY: copies the working tree, with the changes that are not committed yet.
copy_sources() {
    mkdir -p "$1"
    git ls-files -z --cached --others --exclude-standard |
        tar -c --null --ignore-failed-read -T - | tar -x -C "$1"
}

# enter_copy NAME: moves to a new copy of the working tree, whose manifests a step may edit.
enter_copy() {
    rm -rf "$target/$1/sources"
    copy_sources "$target/$1/sources"
    cd "$target/$1/sources"
}

# cargo_in_fuzz COMMAND ARGUMENT...: the workspace's profile lets it reuse the workspace's builds.
cargo_in_fuzz() {
    cargo "$1" --manifest-path fuzz/Cargo.toml --target-dir "$target" \
        --config 'profile.dev.debug="line-tables-only"' "${@:2}"
}
