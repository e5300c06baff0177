# shellcheck shell=sh disable=SC2154
# Sourced by releng/package.

package_linux_archive() {
  stage "linux/gtk/$1/rivalry" "$work/linux-$1/rivalry"
  link_given_runtime "linux-$1" "$work/linux-$1/rivalry/runtime"
  archive "$work/linux-$1" rivalry "rivalry-$version-linux-$1.tar.gz"
}

package_deb() {
  tree=$work/deb/debian/rivalry
  home=$tree/opt/rivalry
  share=$tree/usr/share
  architecture=$(dpkg --print-architecture)
  stage "linux/gtk/$(uname -m)/rivalry" "$home"
  link_runtime "$own_target" "$home/runtime"
  # Never loaded, and they would tie the package to the libraries of one distribution.
  for library in awt_xawt jawt javajpeg jsound splashscreen; do rm -f "$home/runtime/lib/lib$library.so"; done

  mkdir -p "$tree/DEBIAN" "$tree/usr/bin" "$share/doc/rivalry"
  ln -s /opt/rivalry/rivalry "$tree/usr/bin/rivalry"
  ln -s /opt/rivalry/licences "$share/doc/rivalry/licences"
  install -D -m 644 "$definitions/linux/rivalry.desktop" "$share/applications/rivalry.desktop"
  install -D -m 644 "$definitions/linux/rivalry.xml" "$share/mime/packages/rivalry.xml"
  icons=$root/bundles/org.rivalry.workbench/icons
  install -D -m 644 "$icons/rivalry.svg" "$share/icons/hicolor/scalable/apps/rivalry.svg"
  for size in 16 32 48 128 256; do
    install -D -m 644 "$icons/rivalry$size.png" "$share/icons/hicolor/${size}x$size/apps/rivalry.png"
  done

  sed -e "s/@VERSION@/$version/" -e "s/@ARCHITECTURE@/$architecture/" -e "s/@SIZE@/$(du -sk "$tree" | cut -f 1)/" \
    -e "s/@LIBRARIES@/$(runtime_dependencies)/" "$definitions/linux/control" >"$tree/DEBIAN/control"
  chmod -R u+w,go=rX "$tree"
  dpkg-deb --root-owner-group -Zxz -z3 --build "$tree" "$out/rivalry_${version}_$architecture.deb" >/dev/null
}

# The system's packages that this Java needs, which differ between its vendors.
runtime_dependencies() (
  cd "$work/deb" || exit
  touch debian/control
  lib=debian/rivalry/opt/rivalry/runtime/lib
  dpkg-shlibdeps -O --ignore-missing-info --warnings=0 -l$lib -l$lib/server $lib/*.so $lib/server/libjvm.so 2>/dev/null |
    sed 's/^shlibs:Depends=//'
)
