# shellcheck shell=sh disable=SC2154
# Sourced by releng/package.

package_windows() {
  home="$work/windows/Rivalry Workbench"
  starter=rivalry.cmd
  if [ "$system" = windows ]; then
    starter="Rivalry Workbench.exe"
    # The launcher fills in $APPDIR.
    # shellcheck disable=SC2016
    native_application "$products/win32/win32/x86_64/rivalry" "$work/windows" --app-version "$version" \
      --icon "$definitions/windows/rivalry.ico" --java-options '-Drivalry.home=$APPDIR/..'
  fi
  stage win32/win32/x86_64/rivalry "$home"
  cp "$definitions/windows/rivalry.ico" "$home"
  name=rivalry-$version-windows-x86_64
  jdk jar --create --no-manifest --file "$out/$name.zip" -C "$work/windows" .
  makensis -V2 -DVERSION="$version" -DSTARTER="$starter" -DSOURCE="$(native_path "$home")" \
    -DSETUP="$(native_path "$out/$name-setup.exe")" "$(native_path "$definitions/windows/setup.nsi")"
}

native_path() {
  if [ "$system" = windows ]; then cygpath -w "$1"; else echo "$1"; fi
}
