@echo off
rem Starts the window or, given a command, the command line.
setlocal
set "BIN=%~dp0runtime\bin\"
if exist "%BIN%java.exe" goto found
set "BIN=%JAVA_HOME%\bin\"
call :check_java
if defined RECENT goto found
for %%j in (java.exe) do set "BIN=%%~dp$PATH:j"
call :check_java
if defined RECENT goto found
echo rivalry: this needs Java 17 or later, and none was found. 1>&2
echo Install it from https://adoptium.net, or set JAVA_HOME to one you have. 1>&2
rem After a double click the message would vanish with its console.
if "%~1"=="" pause
exit /b 1

:found
for %%j in ("%~dp0plugins\org.rivalry.launcher_*.jar") do set "LAUNCHER=%%~j"
if "%~1"=="" goto window
if not exist "%~1" goto command
"%BIN%java" -XX:TieredStopAtLevel=1 -XX:-UsePerfData -cp "%LAUNCHER%" org.rivalry.launcher.TriageMain %1
if not errorlevel 1 goto window

:command
"%BIN%java" -XX:+UseParallelGC -XX:-UsePerfData %RIVALRY_JAVA_OPTIONS% -cp "%LAUNCHER%" org.rivalry.launcher.CommandMain %*
exit /b %ERRORLEVEL%

:window
start "" "%BIN%javaw" %RIVALRY_JAVA_OPTIONS% -cp "%LAUNCHER%" org.rivalry.launcher.WindowMain %*
exit /b 0

:check_java
set "RECENT="
rem A pipe that starts with a missing program would end this script with no message.
if not exist "%BIN%java.exe" exit /b
"%BIN%java" -version 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul
if not errorlevel 1 set "RECENT=yes"
exit /b
