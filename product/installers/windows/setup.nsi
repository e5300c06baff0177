; A setup for one user, which needs no administrator. package.sh defines VERSION, SOURCE, SETUP and STARTER.
Unicode true
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor zlib

!define NAME "Rivalry Workbench"
!define TYPE "RivalryWorkbench.Experiment"
!define UNINSTALL "Software\Microsoft\Windows\CurrentVersion\Uninstall\RivalryWorkbench"
!define MUI_ICON "rivalry.ico"
!define MUI_UNICON "rivalry.ico"
!include MUI2.nsh

Name "${NAME}"
OutFile "${SETUP}"
; There is no choice of folder, so an upgrade or removal can never meet a folder of the user's own.
InstallDir "$LOCALAPPDATA\Programs\${NAME}"

!define MUI_WELCOMEPAGE_TEXT "This installs ${NAME} ${VERSION} for you alone, in$\r$\n$INSTDIR.$\r$\n$\r$\nYour projects and plug-ins stay as they are."
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

; Leaves dropins, which may hold the user's jars. Windows cannot delete a running program's jars.
!macro RemoveProgram
  IfFileExists "$INSTDIR\plugins\*.*" 0 closed
  try:
    ClearErrors
    Rename "$INSTDIR\plugins" "$INSTDIR\plugins.old"
    IfErrors 0 closed
    MessageBox MB_RETRYCANCEL "Close ${NAME}, then choose Retry." /SD IDCANCEL IDRETRY try
    Abort "${NAME} is running."
  closed:
  RMDir /r "$INSTDIR\plugins.old"
  RMDir /r "$INSTDIR\configuration"
  RMDir /r "$INSTDIR\licences"
  RMDir /r "$INSTDIR\manual"
  RMDir /r "$INSTDIR\examples"
  RMDir /r "$INSTDIR\runtime"
  RMDir /r "$INSTDIR\app"
  Delete "$INSTDIR\${NAME}.*"
  Delete "$INSTDIR\rivalry.cmd"
  Delete "$INSTDIR\rivalry.ico"
  Delete "$INSTDIR\.eclipseproduct"
!macroend

!macro TellExplorer
  System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Section
  !insertmacro RemoveProgram
  SetOutPath "$INSTDIR"
  File /r "${SOURCE}\*"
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

Section Uninstall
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
