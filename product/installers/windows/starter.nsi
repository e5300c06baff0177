; Opens the window with no console. package.sh defines VERSION and OUT.
!include common.nsh
Icon rivalry.ico
Caption "${NAME}"
SilentInstall silent
!include FileFunc.nsh

Section
  ${GetParameters} $0
  ReadEnvStr $1 RIVALRY_JAVA_OPTIONS
  ClearErrors
  IfFileExists "$EXEDIR\app\launcher.jar" 0 incomplete
  Exec '"$EXEDIR\runtime\bin\javaw.exe" -Dsun.misc.unsafe.memory.access=allow $1 -jar "$EXEDIR\app\launcher.jar" $0'
  IfErrors 0 started
  incomplete:
    MessageBox MB_ICONSTOP "${NAME} cannot start, as some of its files are missing. Unpack the whole zip, or install it again."
    SetErrorLevel 1
  started:
SectionEnd
