# shellcheck shell=sh disable=SC2154
# Sourced by releng/package: the Java that an installer carries.

jdk() {
  tool=$1
  shift
  "${JAVA_HOME:+$JAVA_HOME/bin/}$tool" "$@"
}

# A Java with only the modules that the product and ordinary plug-ins use.
link_runtime() {
  jdk jlink --output "$1" --strip-debug --no-header-files --no-man-pages \
    --add-modules java.se,jdk.charsets,jdk.localedata,jdk.unsupported,jdk.xml.dom,jdk.zipfs
  "$1/bin/java" -Xshare:dump >/dev/null
}

# native_application PRODUCT DESTINATION OPTIONS... makes this system's launcher and its Java.
# The caller puts the product beside them: jpackage would put all its jars on the class path.
native_application() {
  input=$work/launcher
  destination=$2
  mkdir "$input"
  cp "$1"/plugins/org.rivalry.launcher_*.jar "$input/launcher.jar"
  link_runtime "$work/runtime"
  shift 2
  jdk jpackage --type app-image --name "Rivalry Workbench" --dest "$destination" --runtime-image "$work/runtime" \
    --input "$input" --main-jar launcher.jar --main-class org.rivalry.launcher.WindowMain "$@"
}
