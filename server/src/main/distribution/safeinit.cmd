@echo off
rem Runs safeinit from the unpacked distribution.
setlocal

set "SAFEINIT_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME goto found
rem Searches PATH alone, so that a java.exe in the folder being checked is never run.
for %%j in (java.exe) do set "SAFEINIT_JAVA=%%~$PATH:j"

:found
if not exist "%SAFEINIT_JAVA%" (
  echo safeinit: needs Java 17 or later: install it, or set JAVA_HOME 1>&2
  exit /b 2
)

set "SAFEINIT_QUIET=-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData"
set "SAFEINIT_FLAGS=-XX:+UseParallelGC -XX:MaxTenuringThreshold=0 -XX:TieredStopAtLevel=1"
if "%~1"=="lsp" set "SAFEINIT_FLAGS=-XX:+UseSerialGC"

"%SAFEINIT_JAVA%" %SAFEINIT_QUIET% %SAFEINIT_FLAGS% %SAFEINIT_JAVA_OPTS% -jar "%~dp0..\lib\safeinit.jar" %*
exit /b %ERRORLEVEL%
