# shellcheck shell=sh disable=SC2154
# Sourced by releng/try-installer: the trial of the setup and the zip, in Git Bash or under Wine.

try_wine() {
  require wine fonts unzip xdotool
  use_own_display
  # A Windows of its own, which asks for no downloads and adds nothing to the desktop's menus.
  export WINEPREFIX="$scratch/wine" WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe=' LC_ALL=C.UTF-8
  wine wineboot --init 2>/dev/null
  wine winecfg -v win10
  # Longer than NSIS and setx can hold.
  windows reg add 'HKCU\Environment' /v Path /t REG_EXPAND_SZ /d "$(seq -f '%%USERPROFILE%%\tool%g' -s ';' 70)" /f >/dev/null
  try_windows
}

# Ends only what runs in this trial's own Windows.
stop_wine() {
  if [ "${WINEPREFIX-}" = "$scratch/wine" ] && wineserver -k; then wineserver -w; fi
}

# Runs a Windows program. Git Bash would take its options for paths.
windows() {
  if [ "$trial" = wine ]; then wine "$@"; else MSYS2_ARG_CONV_EXCL='*' "$@"; fi
}

# convert_path -w|-u PATH
convert_path() {
  if [ "$trial" = wine ]; then winepath "$@"; else cygpath "$@"; fi
}

# As a user types it, so that it is looked for in the folder and on the PATH.
typed_rivalry() {
  windows cmd /c rivalry "$@"
}

user_path() {
  windows reg query 'HKCU\Environment' /v Path | tr -d '\r' | sed -n 's/.*REG_[A-Z_]* *//p'
}

is_on_path_once() {
  [ "$(user_path | tr ';' '\n' | grep -c -F 'Rivalry Workbench\bin')" = 1 ] || fail "the PATH is: $(user_path)"
}

# As a user does. taskkill would also close a hidden window of AWT's, which Java then waits for.
close_window() {
  if [ "$trial" = wine ]; then
    xdotool search --onlyvisible --name 'Rivalry Workbench' windowfocus sleep 2 key ctrl+q
  else
    windows powershell -Command "(Get-Process javaw | Where-Object Path -like '*Rivalry Workbench*').CloseMainWindow()"
  fi
}

has_window_archive() {
  ls cache/classes-*.jsa >/dev/null 2>&1
}

try_windows() {
  for variable in RIVALRY_WORKSPACE RIVALRY_CACHE RIVALRY_PLUGINS; do
    export "$variable=$(convert_path -w "$(printenv $variable)")"
  done
  home="$(convert_path -u "$(windows cmd /c 'echo %LOCALAPPDATA%' | tr -d '\r')")/Programs/Rivalry Workbench"
  setup=$(echo "$installers"/*-setup.exe)
  path_before=$(user_path)

  step installing
  windows "$setup" /S /PATH
  is_on_path_once
  # As a new terminal would have it.
  entry=$(user_path | tr ';' '\n' | grep -F 'Rivalry Workbench')
  if [ "$trial" = wine ]; then export WINEPATH="$entry"; else PATH=$PATH:$(cygpath "$entry"); fi
  try_commands typed_rivalry
  [ -f cache/command-classes/commands.jsa ] || fail "the commands have no class archive"
  (
    export JAVA_TOOL_OPTIONS=-XX:+UseG1GC
    typed_rivalry init Müller >/dev/null 2>&1 || fail "a chosen collector stops the commands"
  )
  [ -f Müller/experiments/baseline.rivalry ] || fail "a name with an accent was changed"

  open_window windows "$home/Rivalry Workbench.exe"
  if windows "$setup" /S; then fail "the setup replaced a running program"; fi
  close_window
  eventually has_window_archive
  check_log

  step upgrading
  touch "$home/plugins/org.rivalry.earlier_0.0.1.jar" "$home/dropins/notes.txt"
  windows "$setup" /S
  [ ! -e "$home/plugins/org.rivalry.earlier_0.0.1.jar" ] || fail "the upgrade kept an earlier version's jar"
  is_on_path_once
  typed_rivalry theory | grep -q '755.7 ms' || fail "the upgraded commands do not run"

  step removing
  windows "$home/uninstall.exe" /S
  eventually test ! -e "$home/uninstall.exe"
  [ "$(cd "$home" && find . -type f)" = ./dropins/notes.txt ] || fail "removal should leave just the user's file in dropins"
  [ "$(user_path)" = "$path_before" ] || fail "removal left the PATH as: $(user_path)"

  step zip
  unzip -q "$installers"/*-windows-*.zip -d 'Zürich (lab 2)'
  (cd 'Zürich (lab 2)/Rivalry Workbench' && typed_rivalry theory) | grep -q '755.7 ms' || fail "the zip's commands do not run"
}
