@echo off
rem Builds Rivalry Workbench if its sources have changed, then runs it. Needs Maven 3.9.
setlocal
set "ROOT=%~dp0"
set "STAMP=%ROOT%product\target\built"
powershell -NoProfile -Command "$built = Get-Item -LiteralPath $env:STAMP -ErrorAction SilentlyContinue; if (-not $built) { exit 1 }; Set-Location -LiteralPath $env:ROOT; if (Get-ChildItem pom.xml, bundles, features, product, releng -Recurse -File | Where-Object { $_.FullName -notmatch '\\target\\|\\\.tycho' -and $_.LastWriteTime -gt $built.LastWriteTime }) { exit 1 }"
if not errorlevel 1 goto run
pushd "%ROOT%"
call mvn -B -Dquick clean package 1>&2
if errorlevel 1 (popd & exit /b 1)
popd
type nul >"%STAMP%"

:run
"%ROOT%product\target\products\rivalry\win32\win32\x86_64\rivalry\rivalry.cmd" %*
