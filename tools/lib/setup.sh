# shellcheck shell=bash
# Shared by tools/build, tools/test and tools/run: installs what is missing, and says so first.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
cd "$root" || exit

# Debian's Emscripten finds its JavaScript tools here, which a Node.js from elsewhere does not search.
export NODE_PATH="${NODE_PATH:+$NODE_PATH:}/usr/share/nodejs"
export PATH="$root/build/node/node_modules/.bin:$PATH"

say() { printf '==> %s\n' "$*" >&2; }
has() { command -v "$1" >/dev/null 2>&1; }
fail() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}

on_debian() { grep -qs '^ID=debian' /etc/os-release; }

apt_install() {
  local sudo=() install="apt-get install --no-install-recommends $*"
  say "Installing with apt-get: $*"
  if [ "$(id -u)" -ne 0 ]; then
    sudo=(sudo)
    { has sudo && sudo true; } || fail "that takes root. Have this run as root, then try again: apt-get update && $install"
  fi
  "${sudo[@]}" apt-get update -qq || say "Some package lists did not update; trying with the others"
  # shellcheck disable=SC2086 # The command has several words.
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive $install -y -qq
}

# need PACKAGE=PROOF...  installs each package whose proof (a command, or a path) is absent.
need() {
  local pair proof missing=() commands=()
  for pair in "$@"; do
    proof=${pair#*=}
    if [[ $proof == /* ]]; then
      [ -e "$proof" ] || missing+=("${pair%%=*}")
    elif ! has "$proof"; then
      missing+=("${pair%%=*}")
      commands+=("$proof")
    fi
  done
  if ! has apt-get; then
    # CMake fetches missing libraries itself, so only programs matter here.
    [ ${#commands[@]} -eq 0 ] || fail "please install these programs, then try again: ${commands[*]}"
  elif [ ${#missing[@]} -gt 0 ]; then
    apt_install "${missing[@]}"
  fi
}

# Unpacks Debian 13's source package as build/deps/FOLDER, through a private apt state.
debian_source() {
  local folder=$1 package=$2 sha256=$3 state="$root/build/deps/apt" mirror archive
  local options=(-qq -o "Dir::Etc::SourceList=$state/sources.list" -o "Dir::Etc::SourceParts=$state/parts"
    -o "Dir::State::Lists=$state/lists" -o "Dir::Cache=$state/cache" -o "APT::Sandbox::User=$(id -un)")
  if [ ! -e "$state/ready" ]; then
    mkdir -p "$state"/{parts,lists/partial,cache}
    mirror=$(debian_mirror)
    [ -n "$mirror" ] || return 1
    echo "deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror trixie main" >"$state/sources.list"
    apt-get "${options[@]}" update || return 1
    touch "$state/ready"
  fi
  (cd "$state" && apt-get "${options[@]}" source --download-only --tar-only "$package" >/dev/null) || true
  archive=$(find "$state" -maxdepth 1 -name "${package}_*.orig.tar.*" ! -name '*.asc' | head -n 1)
  [ -n "$archive" ] && echo "$sha256  $archive" | sha256sum --check --status || return 1
  mkdir -p "$state/$folder" && tar -xf "$archive" -C "$state/$folder" --strip-components=1 --no-same-owner &&
    mv "$state/$folder" "build/deps/$folder"
}

# Where apt has no lists yet, which only root could fetch, its sources tell the mirror by the release's name.
debian_mirror() {
  local release
  release=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
  # shellcheck disable=SC2016 # $(REPO_URI) is apt's own placeholder.
  {
    apt-get indextargets --format '$(REPO_URI)' 'Label: Debian'
    apt-get indextargets --format '$(REPO_URI)' --no-release-info "Release: $release" | grep debian/ || true
  } | sed -n 1p
}

need_sources() {
  [ ! -e "build/deps/$1" ] && on_debian || return 0
  say "Downloading the source package $2 into build/deps"
  debian_source "$@" || say "That did not work, so CMake will fetch $1 from its upstream repository"
}

need_node_modules() {
  # Playwright needs Node.js 20, and Debian 12 has 18.
  if [ "$(node -p 'parseInt(process.versions.node)')" -lt 20 ]; then
    say "Installing Node.js 22 from npm into build/node"
    npm install --prefix build/node --no-audit --no-fund node@22
    hash -r
  fi
  if ! cmp -s package-lock.json node_modules/.swarmlab-lock; then
    say "Installing the npm packages into node_modules"
    npm ci --no-audit --no-fund
    cp package-lock.json node_modules/.swarmlab-lock
  fi
}

# shellcheck disable=SC2034 # tools/test and tools/benchmark use it.
chromium_package=chromium-headless-shell=chromium-headless-shell
venv_package=python3-venv=/usr/share/doc/python3-venv
has_venv() { python3 -c 'import ensurepip' 2>/dev/null; }

# need_python_packages NAME REQUIREMENTS  keeps them in a virtual environment, build/NAME.
need_python_packages() {
  ! cmp -s "$2" "build/$1/requirements.txt" || return 0
  has_venv || need "$venv_package"
  say "Installing $2 from PyPI into build/$1"
  python3 -m venv "build/$1"
  "build/$1/bin/pip" install --quiet --disable-pip-version-check --requirement "$2"
  cp "$2" "build/$1/requirements.txt"
}

# set_up_build [PACKAGE=PROOF]...  asks for root at most once, for these packages too.
# shellcheck disable=SC2120 # Only tools/test names any.
set_up_build() {
  need g++=c++ cmake=cmake ninja-build=ninja git=git xz-utils=xz emscripten=emcmake nodejs=node npm=npm \
    ca-certificates=/etc/ssl/certs/ca-certificates.crt nlohmann-json3-dev=/usr/include/nlohmann/json.hpp \
    libcli11-dev=/usr/include/CLI/CLI.hpp libcereal-dev=/usr/include/cereal/cereal.hpp "$@"
  need_sources imgui imgui ecce377df0f90b292f15dcbd83d438bddc162b2388c881132bde18c787572a1c
  need_sources catch2 catch2 c991b247a1a0d7bb9c39aa35faf0fe9e19764213f28ffba3109388e62ee0269c
  need_sources fmt fmtlib 7000f214d2628f04174822f8048c573f1608194408d7931121595a03f1c18a17
  need_node_modules
}

# configure PRESET  does so once in a run. CMAKE_OPTIONS adds to the preset.
configured=" "
configure() {
  local command=(cmake)
  [[ $configured != *" $1 "* ]] || return 0
  configured+="$1 "
  [ "$1" != web ] || command=(emcmake cmake)
  # shellcheck disable=SC2086 # CMAKE_OPTIONS holds several words.
  "${command[@]}" --preset "$1" ${CMAKE_OPTIONS:-} >/dev/null
}

# build PRESET [TARGET]...
build() {
  local preset=$1
  shift
  say "Building $preset"
  configure "$preset"
  cmake --build --preset "$preset" --target "${@:-all}"
}
