@echo off
rem Starts the window or, given a command, the command line.
setlocal
set "BIN="
if defined JAVA_HOME set "BIN=%JAVA_HOME%\bin\"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~j"
if "%~1"=="" goto window
for %%c in (reproduce init run simulate theory regimes sweep merge levelt analyze fit plan sensitivity help) do if "%~1"=="%%c" goto command
if exist "%~1" goto window

:command
"%BIN%java" -XX:+UseParallelGC -Djava.awt.headless=true %RIVALRY_JAVA_OPTIONS% -jar "%LAUNCHER%" -application org.rivalry.cli.application -data @none %*
exit /b %ERRORLEVEL%

:window
if not defined RIVALRY_WORKSPACE set "RIVALRY_WORKSPACE=%USERPROFILE%\RivalryWorkbench"
start "" "%BIN%javaw" -Djava.awt.headless=true %RIVALRY_JAVA_OPTIONS% -jar "%LAUNCHER%" -data "%RIVALRY_WORKSPACE%" %*
