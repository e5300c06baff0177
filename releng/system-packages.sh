# shellcheck shell=sh
# Sourced by the scripts. `require fonts gtk xvfb ...` installs those of the needs below that are missing,
# or prints the line that would and fails. All output goes to standard error.

has_library() {
  PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null | grep -q "$1"
}

is_present() {
  case $1 in
    fonts) has_library libharfbuzz.so && fc-list 2>/dev/null | grep -qiE 'liberation ?sans|arial|helvetica' ;;
    gtk) has_library libgtk-3.so ;;
    xvfb) command -v xvfb-run >/dev/null && command -v xauth >/dev/null ;;
    nsis) command -v makensis >/dev/null ;;
    # Only where there is dpkg to build a package with.
    dpkg) ! command -v dpkg-deb >/dev/null || command -v dpkg-shlibdeps >/dev/null ;;
    *) command -v "$1" >/dev/null ;;
  esac
}

# The packages that meet need $2 under package manager $1.
packages_for() {
  case $1:$2 in
    apt-get:fonts) echo fontconfig libharfbuzz0b fonts-liberation fonts-dejavu-core ;;
    apt-get:gtk) echo libgtk-3-0 ;;
    apt-get:xvfb) echo xvfb xauth ;;
    apt-get:gcc) echo gcc libc6-dev ;;
    apt-get:dpkg) echo dpkg-dev binutils ;;
    apt-get:wine) echo wine wine64 ;;
    dnf:nsis) echo mingw32-nsis ;;
    dnf:fonts) echo fontconfig harfbuzz liberation-sans-fonts dejavu-sans-fonts ;;
    dnf:xvfb) echo xorg-x11-server-Xvfb xorg-x11-xauth ;;
    pacman:fonts) echo fontconfig harfbuzz ttf-liberation ttf-dejavu ;;
    pacman:xvfb) echo xorg-server-xvfb xorg-xauth ;;
    *:gtk) echo gtk3 ;;
    *) echo "$2" ;;
  esac
}

require() {
  [ "$(uname)" = Linux ] || return 0
  manager=
  for candidate in pacman dnf apt-get; do
    if command -v $candidate >/dev/null; then manager=$candidate; fi
  done
  missing=
  for need in "$@"; do
    is_present "$need" || missing="$missing $(packages_for "$manager" "$need")"
  done
  [ -n "$missing" ] || return 0

  case $manager in
    apt-get) line="apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y$missing" ;;
    dnf) line="dnf install -y$missing" ;;
    pacman) line="pacman -S --needed --noconfirm$missing" ;;
    *)
      echo "rivalry: install these with your package manager, then try again:$missing" >&2
      return 1
      ;;
  esac
  echo "rivalry: installing missing system packages:$missing" >&2
  if [ "$(id -u)" = 0 ]; then
    sh -c "$line" >&2 </dev/null && return 0
  elif command -v sudo >/dev/null; then
    sudo sh -c "$line" >&2 && return 0
  fi
  printf "rivalry: could not install them. Run this line, then try again:\n  sudo sh -c '%s'\n" "$line" >&2
  return 1
}
