# shellcheck shell=sh disable=SC2154
# Sourced by releng/package.

package_macos() {
  app="$work/macos-$1/Rivalry Workbench.app"
  product="macosx/cocoa/$1/Rivalry Workbench.app/Contents/Eclipse"
  if [ "$system" = macos ]; then
    # The launcher fills in $APPDIR. jpackage takes no version below 1 here, so ours is set afterwards.
    # shellcheck disable=SC2016
    native_application "$products/$product" "$work/macos-$1" --icon "$definitions/macos/rivalry.icns" \
      --mac-package-identifier org.rivalry.workbench \
      --java-options -XstartOnFirstThread --java-options '-Drivalry.home=$APPDIR/../Eclipse'
    plutil -replace CFBundleShortVersionString -string "$version" "$app/Contents/Info.plist"
    stage "$product" "$app/Contents/Eclipse"
    ln -s ../runtime/Contents/Home "$app/Contents/Eclipse/runtime"
    # With no identity: Apple's processors run nothing that is not signed at all.
    codesign --force --sign - "$app/Contents/runtime" "$app"
  else
    stage "$product" "$app/Contents/Eclipse"
    install -D "$definitions/macos/start" "$app/Contents/MacOS/rivalry"
    install -D -m 644 "$definitions/macos/rivalry.icns" "$app/Contents/Resources/rivalry.icns"
    sed -e "s/@VERSION@/$version/" -e "s/@ARCHITECTURE@/$(echo "$1" | sed s/aarch64/arm64/)/" \
      "$definitions/macos/Info.plist" >"$app/Contents/Info.plist"
  fi
  archive "$work/macos-$1" "Rivalry Workbench.app" "rivalry-$version-macos-$1.tar.gz"
}
