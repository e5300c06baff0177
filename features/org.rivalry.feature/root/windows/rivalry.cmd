@echo off
rem Starts the window or, given a command, the command line.
setlocal DisableDelayedExpansion
set "JAVA=%~dp0runtime\bin\java.exe"
if not exist "%JAVA%" goto incomplete
set "COMMANDS=%~dp0app\commands.jar"
rem Java's own log would go into a command's output, and from version 24 it warns of native code.
set "USUAL=-XX:-UsePerfData -Xlog:all=off --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow"

if "%~1"=="" goto window
if not exist "%~1" goto command
"%JAVA%" %USUAL% -cp "%COMMANDS%" org.rivalry.launcher.TriageMain "%~1"
if not errorlevel 1 goto window

:command
rem Java refuses to start with two collectors. The options may hold quotes, so they are expanded late.
setlocal EnableDelayedExpansion
set "GIVEN=. !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! !_JAVA_OPTIONS! !RIVALRY_JAVA_OPTIONS! ."
set "COLLECTOR=-XX:+UseParallelGC -XX:NewRatio=11"
if not "!GIVEN:GC =!"=="!GIVEN!" set "COLLECTOR="
endlocal & set "COLLECTOR=%COLLECTOR%"

rem The launcher makes the class archive.
set "CLASSES=%LOCALAPPDATA%\rivalry\state\command-classes"
if defined RIVALRY_CACHE set "CLASSES=%RIVALRY_CACHE%\command-classes"
set "ARCHIVE="
if exist "%CLASSES%\commands.jsa" set ARCHIVE="-XX:SharedArchiveFile=%CLASSES%\commands.jsa"
"%JAVA%" %USUAL% %COLLECTOR% %ARCHIVE% "-Drivalry.classes=%CLASSES%" %RIVALRY_JAVA_OPTIONS% -cp "%COMMANDS%" org.rivalry.launcher.CommandMain %*
exit /b %ERRORLEVEL%

:window
start "" "%~dp0Rivalry Workbench.exe" %*
exit /b 0

:incomplete
echo rivalry: its Java is missing. Unpack the whole zip, or install Rivalry Workbench again. 1>&2
rem After a double click the message would vanish with its console.
if "%~1"=="" pause
exit /b 1
