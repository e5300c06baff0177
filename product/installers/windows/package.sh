# shellcheck shell=sh disable=SC2154
# Sourced by releng/package.

package_windows() {
  home="$work/windows/Rivalry Workbench"
  stage win32/win32/x86_64/rivalry "$home"
  link_runtime windows-x86_64 "$home/runtime"
  add_fixed_names
  cp "$definitions/windows/rivalry.ico" "$home"
  nsis starter.nsi "$home/Rivalry Workbench.exe" -DBUILD="$(cat "$home"/configuration/*/bundles.info "$home/runtime/release" | cksum | cut -d ' ' -f 1)"
  name=rivalry-$version-windows-x86_64
  jdk jar --create --no-manifest --file "$out/$name.zip" -C "$work/windows" .
  nsis setup.nsi "$out/$name-setup.exe" -DSOURCE="$(native_path "$home")"
}

# Jars that rivalry.cmd can name with no wildcard. commands.jar only lists others, as the Unix script does itself.
add_fixed_names() {
  mkdir "$home/app"
  cp "$home"/plugins/org.rivalry.launcher_*.jar "$home/app/launcher.jar"
  {
    echo "Class-Path: launcher.jar"
    for jar in "$home"/plugins/*.jar; do
      case ${jar##*/} in
        org.eclipse.* | org.osgi.* | org.apache.felix.* | jakarta.* | bc* | com.ibm.* | com.github.weisj.* | org.commonmark*) ;;
        org.rivalry.launcher* | org.rivalry.views* | org.rivalry.workbench*) ;;
        *) echo "  ../plugins/${jar##*/}" ;;
      esac
    done
  } >"$work/commands.mf"
  jdk jar --create --file "$home/app/commands.jar" --manifest "$work/commands.mf"
}

# nsis SCRIPT PROGRAM OPTIONS...
nsis() {
  script=$(native_path "$definitions/windows/$1")
  program=$(native_path "$2")
  shift 2
  makensis -V2 -DVERSION="$version" -DOUT="$program" "$@" "$script"
}

native_path() {
  if [ "$system" = windows ]; then cygpath -w "$1"; else echo "$1"; fi
}
