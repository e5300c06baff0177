# shellcheck shell=sh disable=SC2154
# Sourced by the scripts, with $root set to the checkout: finds and builds this machine's product.

stamp=$root/product/target/built

# Prints the product's start script, or nothing before the first build.
product_script() {
  for script in "$root"/product/target/products/rivalry/*/*/*/rivalry/rivalry \
    "$root"/product/target/products/rivalry/macosx/*/*/*.app/Contents/Eclipse/rivalry; do
    case $(uname -s)-$(uname -m):$script in
      Linux-x86_64:*/gtk/x86_64/* | Linux-aarch64:*/gtk/aarch64/* | \
        Darwin-x86_64:*/cocoa/x86_64/* | Darwin-arm64:*/cocoa/aarch64/*)
        if [ -x "$script" ]; then echo "$script"; fi
        ;;
    esac
  done
}

# Folders under src count too: deleting a source file changes only its folder.
product_is_current() {
  [ -f "$stamp" ] && [ -n "$(product_script)" ] && [ -z "$(
    cd "$root" && find pom.xml .mvn bundles docs features product releng/rivalry.target \
      \( -name target -o -name test -o -name '*.tests' -o -name '.tycho*' \) -prune -o \
      \( -type f -o -path '*/src/*' \) -newer "$stamp" -print | head -n 1
  )" ]
}

require_build_tools() {
  if ! command -v mvn >/dev/null; then
    echo "rivalry: building needs Maven and a JDK, version 17 or later. Install both, then try again." >&2
    return 1
  fi
  release=$("${JAVA_HOME:+$JAVA_HOME/bin/}java" -version 2>&1 | sed -n 's/.* version "\([0-9]*\).*/\1/p')
  if [ "${release:-0}" -lt 17 ]; then
    echo "rivalry: building needs a JDK, version 17 or later. Install one or set JAVA_HOME to it." >&2
    return 1
  fi
}

# Runs Maven in the checkout. The product counts as built at the time Maven started,
# so that a file edited during the build is still newer.
maven_build() {
  started=$(mktemp)
  rm -f "$stamp"
  if (cd "$root" && "$@"); then
    touch -r "$started" "$stamp"
  fi
  rm -f "$started"
  [ -f "$stamp" ]
}

build_product() {
  require_build_tools || return 1
  log=$root/.build/build.log
  echo "rivalry: building. The first time takes a few minutes, later about one." >&2
  maven_build releng/mvn -B -Dquick clean package </dev/null 2>&1 | tee "$log" |
    while IFS= read -r line; do
      case $line in
        "[INFO] Building org.rivalry."*/*"]")
          module=${line#"[INFO] Building org.rivalry."}
          echo "rivalry:   [${line##*\[} ${module%% *}" >&2
          ;;
      esac
    done
  if [ ! -f "$stamp" ]; then
    tail -n 25 "$log" >&2
    echo "rivalry: the build failed. The whole log is in $log" >&2
    return 1
  fi
}

# Several commands started at once build once: the others wait, then find the product current.
build_product_if_stale() {
  product_is_current && return 0
  mkdir -p "$root/.build"
  (
    if command -v flock >/dev/null; then flock 9; fi
    product_is_current || build_product
  ) 9>"$root/.build/lock"
}
