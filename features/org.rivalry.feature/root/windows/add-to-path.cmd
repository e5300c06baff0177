@echo off
rem Makes rivalry a command in your terminals. With the argument "remove" it takes that back.
setlocal
set "ACTION=add"
if /i "%~1"=="remove" set "ACTION=remove"
"%~dp0runtime\bin\java.exe" --enable-native-access=ALL-UNNAMED -cp "%~dp0app\commands.jar" org.rivalry.launcher.UserPathMain %ACTION%
set "STATUS=%ERRORLEVEL%"
if "%STATUS%"=="0" echo Your PATH is changed for the terminals that you open from now on.
rem After a double click the message would vanish with its console.
if "%~1"=="" pause
exit /b %STATUS%
