# shellcheck shell=sh disable=SC2154
# Sourced by releng/package.

package_macos() {
  app="$work/macos-$1/Rivalry Workbench.app"
  product="macosx/cocoa/$1/Rivalry Workbench.app/Contents/Eclipse"
  if [ "$system" = macos ]; then
    native_application "$products/$product" "$work/macos-$1"
    plutil -replace CFBundleShortVersionString -string "$version" "$app/Contents/Info.plist"
    stage "$product" "$app/Contents/Eclipse"
    ln -s ../runtime/Contents/Home "$app/Contents/Eclipse/runtime"
    # With no identity: Apple's processors run nothing that is not signed at all.
    codesign --force --sign - "$app/Contents/runtime" "$app"
  else
    stage "$product" "$app/Contents/Eclipse"
    link_given_runtime "macos-$1" "$app/Contents/Eclipse/runtime"
    install -D "$definitions/macos/start" "$app/Contents/MacOS/rivalry"
    install -D -m 644 "$definitions/macos/rivalry.icns" "$app/Contents/Resources/rivalry.icns"
    sed -e "s/@VERSION@/$version/" -e "s/@ARCHITECTURE@/$(echo "$1" | sed s/aarch64/arm64/)/" \
      "$definitions/macos/Info.plist" >"$app/Contents/Info.plist"
  fi
  archive "$work/macos-$1" "Rivalry Workbench.app" "rivalry-$version-macos-$1.tar.gz"
}

# native_application PRODUCT DESTINATION makes the launcher and its Java.
# The caller puts the product beside them: jpackage would put all its jars on the class path.
native_application() {
  mkdir "$work/launcher"
  cp "$1"/plugins/org.rivalry.launcher_*.jar "$work/launcher/launcher.jar"
  link_runtime "$own_target" "$work/runtime"
  # The launcher fills in $APPDIR. jpackage takes no version below 1 here, so the caller sets ours.
  # shellcheck disable=SC2016
  jdk jpackage --type app-image --name "Rivalry Workbench" --dest "$2" --runtime-image "$work/runtime" \
    --input "$work/launcher" --main-jar launcher.jar --main-class org.rivalry.launcher.WindowMain \
    --icon "$definitions/macos/rivalry.icns" --mac-package-identifier org.rivalry.workbench \
    --java-options -XstartOnFirstThread --java-options '-Drivalry.home=$APPDIR/../Eclipse'
}
