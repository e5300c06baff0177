# shellcheck shell=sh disable=SC2154
# Sourced by releng/package.

# Writes a product's licences folder: a list of its libraries, and the texts that their jars hold.
# A jar that libraries.tsv does not name stops the build.
add_licences() {
  folder=$1/licences
  mkdir -p "$folder"
  tab=$(printf '\t')
  {
    echo "Rivalry Workbench includes these libraries. Their source is at the addresses given."
    echo "The folders here hold the notices of each. A Java that is included has its own in runtime/legal."
  } >"$folder/README.txt"
  for jar in "$1"/plugins/*.jar; do
    name=$(basename "$jar" .jar)
    case $name in org.rivalry.*) continue ;; esac
    listed=
    while IFS=$tab read -r pattern library licence address; do
      # shellcheck disable=SC2254
      case $name in $pattern) listed="$library; $licence; $address" && break ;; esac
    done <"$definitions/libraries.tsv"
    [ -n "$listed" ] || fail "add $name and its licence to product/installers/libraries.tsv"
    printf '\n%s\n  %s\n' "$name" "$listed" >>"$folder/README.txt"
    # Status 11 says that some pattern matched nothing.
    unzip -qojC "$jar" '*licen[cs]e*' '*notice*' about.html 'about_files/*' -x '*.class' \
      -d "$folder/$name" 2>/dev/null || [ $? = 11 ]
    rmdir "$folder/$name" 2>/dev/null || true
  done
  # For the jars that hold no text of their own.
  unzip -p "$1"/plugins/org.apache.commons.lang3_*.jar META-INF/LICENSE.txt >"$folder/Apache-2.0.txt"
  unzip -p "$1"/plugins/com.sun.jna_*.jar META-INF/LGPL2.1 >"$folder/LGPL-2.1.txt"
  unzip -p "$1"/plugins/jakarta.annotation-api_*.jar META-INF/LICENSE.md >"$folder/EPL-2.0.txt"
  jdk java -cp "$(echo "$1"/plugins/bcprov_*.jar)" org.bouncycastle.LICENSE >"$folder/Bouncy-Castle.txt"
}
