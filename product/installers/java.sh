# shellcheck shell=sh disable=SC2154
# Sourced by releng/package: the Java that an installer carries. A target is a system and a processor, as in macos-aarch64.

targets='linux-x86_64 linux-aarch64 windows-x86_64 macos-x86_64 macos-aarch64'
windows_jdk_version=17.0.18
given_jdks=

jdk() {
  tool=$1
  shift
  "${JAVA_HOME:+$JAVA_HOME/bin/}$tool" "$@"
}

# Prints the folder that was given for a target, if one was.
jdk_for() {
  printf '%s\n' "$given_jdks" | sed -n "s/^$1=//p" | tail -n 1
}

# take_jdk TARGET=FOLDER checks that this JDK's jlink can make a Java for the target from the folder.
take_jdk() {
  target=${1%%=*}
  folder=${1#*=}
  case "$1: $targets " in *=*:*" $target "*) ;; *) fail "'$1' is not TARGET=FOLDER with one of: $targets" ;; esac
  [ ! -d "$folder/Contents/Home" ] || folder=$folder/Contents/Home
  [ -f "$folder/jmods/java.base.jmod" ] || fail "$folder has no jmods. Name the folder of a whole JDK."
  description=$(jdk jmod describe "$folder/jmods/java.base.jmod" | tr -d '\r')
  platform=$(echo "$description" | sed -n '/^platform /{s///; s/amd64/x86_64/; p;}')
  [ "$platform" = "$target" ] || fail "$folder is a JDK for $platform, not for $target."
  theirs=$(echo "$description" | sed -n 's/^java.base@\([0-9]*\).*/\1/p')
  ours=$(jdk jlink --version | sed 's/[^0-9].*//')
  [ "$theirs" = "$ours" ] || fail "$folder is Java $theirs, and the build's is $ours. Set JAVA_HOME to a JDK $theirs."
  given_jdks="$given_jdks
$target=$(CDPATH='' cd "$folder" && pwd)"
}

# Takes conda-forge's JDK for Windows, if there is micromamba to fetch it with.
fetch_windows_jdk() {
  prefix=${XDG_CACHE_HOME:-$HOME/.cache}/rivalry/windows-jdk-$windows_jdk_version
  if ! ls "$prefix"/conda-meta/openjdk-*.json >/dev/null 2>&1; then
    command -v micromamba >/dev/null || return 0
    echo "package: fetching a JDK for Windows." >&2
    micromamba create -q -y -p "$prefix" -c conda-forge --platform win-64 --no-deps openjdk=$windows_jdk_version >&2
  fi
  take_jdk "windows-x86_64=$prefix/Library/lib/jvm"
}

# link_runtime TARGET FOLDER makes a Java with only the modules that the product and ordinary plug-ins use.
# With no JDK given for the target, it is made from the build's own.
link_runtime() {
  from=$(jdk_for "$1")
  jdk jlink ${from:+--module-path "$from/jmods"} --output "$2" --no-header-files --no-man-pages \
    "$(if [ "$1" = "$own_target" ]; then echo --strip-debug; else echo --strip-java-debug-attributes; fi)" \
    --add-modules java.se,jdk.charsets,jdk.localedata,jdk.unsupported,jdk.xml.dom,jdk.zipfs
  if [ "$1" = "$own_target" ]; then "$2/bin/java" -Xshare:dump >/dev/null; fi
}

# link_given_runtime TARGET FOLDER leaves an installer to look for the user's Java if no JDK was given.
link_given_runtime() {
  if [ -n "$(jdk_for "$1")" ]; then link_runtime "$1" "$2"; fi
}
