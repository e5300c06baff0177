; A setup for one user, which needs no administrator. package.sh defines VERSION, SOURCE and OUT.
; Options: /S asks nothing, and /PATH puts rivalry on the PATH.
!include common.nsh
!define STARTER "${NAME}.exe"
!define TYPE "RivalryWorkbench.Experiment"
!define UNINSTALL "Software\Microsoft\Windows\CurrentVersion\Uninstall\RivalryWorkbench"
!define MUI_ICON "rivalry.ico"
!define MUI_UNICON "rivalry.ico"
!define MUI_COMPONENTSPAGE_NODESC
!include MUI2.nsh
!include FileFunc.nsh
!include LogicLib.nsh
!include Sections.nsh

; There is no choice of folder, so an upgrade or removal can never meet a folder of the user's own.
InstallDir "$LOCALAPPDATA\Programs\${NAME}"

!define MUI_WELCOMEPAGE_TEXT "This installs ${NAME} ${VERSION} for you alone, in$\r$\n$INSTDIR.$\r$\n$\r$\nYour projects and plug-ins stay as they are."
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_COMPONENTS
!insertmacro MUI_PAGE_INSTFILES
!define MUI_FINISHPAGE_RUN "$INSTDIR\${STARTER}"
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

Var WasOnPath

; Windows lets nobody write to a running program's file.
!macro RequireClosed
  try:
    StrCpy $1 ""
    !insertmacro NoteIfRunning java.exe
    !insertmacro NoteIfRunning javaw.exe
    ; An earlier version may be running on another Java, and then its jars cannot be moved.
    ${If} $1 == ""
    ${AndIf} ${FileExists} "$INSTDIR\plugins\*.*"
      RMDir /r "$INSTDIR\plugins.old"
      ClearErrors
      Rename "$INSTDIR\plugins" "$INSTDIR\plugins.old"
      ${If} ${Errors}
        StrCpy $1 running
      ${Else}
        Rename "$INSTDIR\plugins.old" "$INSTDIR\plugins"
      ${EndIf}
    ${EndIf}
    ${If} $1 != ""
      MessageBox MB_RETRYCANCEL "Close ${NAME}, then choose Retry." /SD IDCANCEL IDRETRY try
      Abort "${NAME} is running."
    ${EndIf}
!macroend

!macro NoteIfRunning PROGRAM
  ${If} ${FileExists} "$INSTDIR\runtime\bin\${PROGRAM}"
    ClearErrors
    FileOpen $0 "$INSTDIR\runtime\bin\${PROGRAM}" a
    ${If} ${Errors}
      StrCpy $1 running
    ${Else}
      FileClose $0
    ${EndIf}
  ${EndIf}
!macroend

; Leaves the exit status in $0.
!macro Java ARGUMENTS
  nsExec::Exec '"$INSTDIR\runtime\bin\java.exe" ${ARGUMENTS}'
  Pop $0
!macroend

!macro UserPath ACTION
  !insertmacro Java '-cp "$INSTDIR\app\commands.jar" org.rivalry.launcher.UserPathMain ${ACTION}'
!macroend

; Leaves dropins, which may hold the user's jars.
!macro RemoveProgram
  RMDir /r "$INSTDIR\plugins"
  RMDir /r "$INSTDIR\plugins.old"
  RMDir /r "$INSTDIR\configuration"
  RMDir /r "$INSTDIR\licences"
  RMDir /r "$INSTDIR\manual"
  RMDir /r "$INSTDIR\examples"
  RMDir /r "$INSTDIR\runtime"
  RMDir /r "$INSTDIR\app"
  Delete "$INSTDIR\${NAME}.*"
  Delete "$INSTDIR\rivalry.cmd"
  Delete "$INSTDIR\add-to-path.cmd"
  Delete "$INSTDIR\bin\rivalry.cmd"
  RMDir "$INSTDIR\bin"
  Delete "$INSTDIR\rivalry.ico"
  Delete "$INSTDIR\.eclipseproduct"
!macroend

!macro TellExplorer
  System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Section "${NAME}, with its own Java"
  SectionIn RO
  !insertmacro RequireClosed
  !insertmacro RemoveProgram
  SetOutPath "$INSTDIR"
  File /r "${SOURCE}\*"
  ; Java's archive of its own classes, which quickens its start and can only be made on Windows.
  !insertmacro Java -Xshare:dump
  WriteUninstaller "$INSTDIR\uninstall.exe"
  SetOutPath "$PROFILE"
  CreateShortcut "$SMPROGRAMS\${NAME}.lnk" "$INSTDIR\${STARTER}" "" "$INSTDIR\rivalry.ico"

  WriteRegStr HKCU "Software\Classes\.rivalry" "" "${TYPE}"
  WriteRegStr HKCU "Software\Classes\${TYPE}" "" "Rivalry experiment"
  WriteRegStr HKCU "Software\Classes\${TYPE}\DefaultIcon" "" "$INSTDIR\rivalry.ico"
  WriteRegStr HKCU "Software\Classes\${TYPE}\shell\open\command" "" '"$INSTDIR\${STARTER}" "%1"'
  !insertmacro TellExplorer

  WriteRegStr HKCU "${UNINSTALL}" DisplayName "${NAME}"
  WriteRegStr HKCU "${UNINSTALL}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL}" DisplayIcon "$INSTDIR\rivalry.ico"
  WriteRegStr HKCU "${UNINSTALL}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegDWORD HKCU "${UNINSTALL}" NoModify 1
  WriteRegDWORD HKCU "${UNINSTALL}" NoRepair 1
SectionEnd

Section /o "Put the rivalry command on my PATH" PathSection
  !insertmacro UserPath add
  ${If} $0 == 0
    WriteRegDWORD HKCU "${UNINSTALL}" OnPath 1
  ${Else}
    MessageBox MB_ICONEXCLAMATION "Your PATH could not be changed. Add $INSTDIR\bin to it yourself." /SD IDOK
  ${EndIf}
SectionEnd

; The user took the tick away.
Section
  ${IfNot} ${SectionIsSelected} ${PathSection}
  ${AndIf} $WasOnPath == 1
    !insertmacro UserPath remove
    DeleteRegValue HKCU "${UNINSTALL}" OnPath
  ${EndIf}
SectionEnd

Function .onInit
  ReadRegDWORD $WasOnPath HKCU "${UNINSTALL}" OnPath
  ${GetParameters} $0
  ClearErrors
  ${GetOptions} $0 /PATH $1
  ${IfNot} ${Errors}
  ${OrIf} $WasOnPath == 1
    !insertmacro SelectSection ${PathSection}
  ${EndIf}
FunctionEnd

Section Uninstall
  !insertmacro RequireClosed
  !insertmacro UserPath remove
  !insertmacro RemoveProgram
  Delete "$INSTDIR\dropins\README.txt"
  RMDir "$INSTDIR\dropins"
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\${NAME}.lnk"
  DeleteRegKey HKCU "Software\Classes\${TYPE}"
  DeleteRegKey HKCU "Software\Classes\.rivalry"
  DeleteRegKey HKCU "${UNINSTALL}"
  !insertmacro TellExplorer
SectionEnd
