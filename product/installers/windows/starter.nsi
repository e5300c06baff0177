; Opens the window with no console, with the options of the Unix script. package.sh defines VERSION, BUILD and OUT.
!include common.nsh
Icon rivalry.ico
Caption "${NAME}"
SilentInstall silent
!include FileFunc.nsh
!include LogicLib.nsh
!include WinVer.nsh

!define USUAL "-Xlog:all=off -Dsun.misc.unsafe.memory.access=allow"
!define PATIENT "-XX:Tier4InvocationThreshold=75000 -XX:Tier4MinInvocationThreshold=9000 -XX:Tier4CompileThreshold=200000 -XX:Tier4BackEdgeThreshold=200000"

Var Files
Var Cache
Var Classes
Var Draft

!macro Window INSTRUCTION OPTION
  ReadEnvStr $0 RIVALRY_JAVA_OPTIONS
  ClearErrors
  ${INSTRUCTION} '"$EXEDIR\runtime\bin\javaw.exe" ${USUAL} ${PATIENT} ${OPTION} $0 -jar "$EXEDIR\app\launcher.jar" $Files'
!macroend

; Leaves $Draft empty unless this start can make the class archive.
Function ChooseDraft
  ; A start with a file may only hand it to another window, and so load too few classes.
  ; Java would refuse to start with no archive of its own to build on, which the zip lacks.
  ${If} $Files == ""
  ${AndIf} ${FileExists} "$EXEDIR\runtime\bin\server\classes.jsa"
    CreateDirectory $Cache
    ClearErrors
    GetTempFileName $0 $Cache
    ${IfNot} ${Errors}
      Delete $0
      Delete "$Cache\classes-*.jsa*"
      ${GetBaseName} $0 $0
      StrCpy $Draft "$Classes.$0"
    ${EndIf}
  ${EndIf}
FunctionEnd

Section
  ${IfNot} ${FileExists} "$EXEDIR\app\launcher.jar"
  ${OrIfNot} ${FileExists} "$EXEDIR\runtime\bin\javaw.exe"
    MessageBox MB_ICONSTOP "${NAME} cannot start, as some of its files are missing. Unpack the whole zip, or install it again."
    Abort
  ${EndIf}
  ; SWT would say so on standard error, which nobody sees, and end.
  ${IfNot} ${AtLeastBuild} 14393
    MessageBox MB_ICONSTOP "The window of ${NAME} needs Windows 10, version 1607, or later. On this computer you can try its commands, with rivalry.cmd."
    Abort
  ${EndIf}
  ${GetParameters} $Files
  ReadEnvStr $Cache RIVALRY_CACHE
  ${If} $Cache == ""
    StrCpy $Cache "$LOCALAPPDATA\rivalry\state"
  ${EndIf}
  StrCpy $Classes "$Cache\classes-${BUILD}.jsa"

  ${If} ${FileExists} $Classes
    !insertmacro Window Exec '"-XX:SharedArchiveFile=$Classes"'
  ${Else}
    Call ChooseDraft
    ${If} $Draft == ""
      !insertmacro Window Exec ""
    ${Else}
      ; Only a whole archive gets the name that is read.
      !insertmacro Window ExecWait '"-XX:ArchiveClassesAtExit=$Draft"'
      ${IfNot} ${Errors}
        Rename $Draft $Classes
      ${EndIf}
      Delete $Draft
      Return
    ${EndIf}
  ${EndIf}
  ${If} ${Errors}
    MessageBox MB_ICONSTOP "Windows would not run $EXEDIR\runtime\bin\javaw.exe. Ask whoever manages this computer to allow it."
    Abort
  ${EndIf}
SectionEnd
