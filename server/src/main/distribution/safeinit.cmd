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

for %%d in ("%~dp0..\lib") do set "SAFEINIT_LIB=%%~fd"
set "SAFEINIT_JAR=%SAFEINIT_LIB%\safeinit.jar"
set "SAFEINIT_QUIET=-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData"
rem bin/safeinit gives the reasons for these. A fixed young generation might not fit a user's options.
set "SAFEINIT_YOUNG=-Xmn64m"
for %%v in (SAFEINIT_JAVA_OPTS JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS) do if defined %%v set "SAFEINIT_YOUNG=-XX:NewRatio=8"
set "SAFEINIT_HEAP=-XX:MaxTenuringThreshold=0 -XX:InitialRAMPercentage=5 %SAFEINIT_YOUNG%"
set "SAFEINIT_FLAGS=-XX:+UseParallelGC %SAFEINIT_HEAP% -XX:TieredStopAtLevel=1 -XX:C1MaxInlineSize=16"
if "%~1"=="lsp" set "SAFEINIT_FLAGS=-XX:+UseSerialGC"

rem An archive of classes makes the start faster. It fits one jar and one version of Java, which is
rem in the installation's release file. A java.exe that only leads to another has none, and no archive.
set "SAFEINIT_ARCHIVE_FLAGS="
set "SAFEINIT_VERSION="
for %%j in ("%SAFEINIT_JAVA%") do set "SAFEINIT_RELEASE=%%~dpj..\release"
if not exist "%SAFEINIT_RELEASE%" goto run
for /f "usebackq tokens=1,2 delims==" %%k in ("%SAFEINIT_RELEASE%") do if "%%k"=="JAVA_VERSION" set SAFEINIT_VERSION=%%l
if not defined SAFEINIT_VERSION goto run
set SAFEINIT_VERSION=%SAFEINIT_VERSION:"=%
for /f "delims=.-+" %%m in ("%SAFEINIT_VERSION%") do set "SAFEINIT_MAJOR=%%m"
for %%j in ("%SAFEINIT_JAR%") do set "SAFEINIT_ARCHIVE=%SAFEINIT_LIB%\safeinit-%%~zj-java-%SAFEINIT_VERSION%.jsa"
if not exist "%SAFEINIT_ARCHIVE%.tried" call :build_archive >nul 2>&1 <nul
if not exist "%SAFEINIT_ARCHIVE%" goto run

rem Java starts without an archive that is stale or damaged. Java 25 also takes an AOT cache by this
rem option, which unlike -XX:AOTCache can stand beside a user's -Xshare.
set SAFEINIT_ARCHIVE_FLAGS=-XX:+VerifySharedSpaces "-XX:SharedArchiveFile=%SAFEINIT_ARCHIVE%"
if %SAFEINIT_MAJOR% GEQ 25 set "SAFEINIT_FLAGS=%SAFEINIT_FLAGS% -XX:+UseCompactObjectHeaders"

:run
"%SAFEINIT_JAVA%" %SAFEINIT_QUIET% %SAFEINIT_FLAGS% %SAFEINIT_ARCHIVE_FLAGS% %SAFEINIT_JAVA_OPTS% -jar "%SAFEINIT_JAR%" %*
exit /b %ERRORLEVEL%

rem The marker comes first, so that a failure is not repeated, and a read-only folder costs nothing.
:build_archive
echo tried>"%SAFEINIT_ARCHIVE%.tried"
if not exist "%SAFEINIT_ARCHIVE%.tried" exit /b
if %SAFEINIT_MAJOR% GEQ 25 goto build_aot_cache
"%SAFEINIT_JAVA%" -XX:TieredStopAtLevel=1 -Xshare:off "-XX:DumpLoadedClassList=%SAFEINIT_ARCHIVE%.list" -cp "%SAFEINIT_JAR%" safeinit.cli.Rehearsal "%SAFEINIT_LIB%\sample"
"%SAFEINIT_JAVA%" -Xshare:dump "-XX:SharedClassListFile=%SAFEINIT_ARCHIVE%.list" "-XX:SharedArchiveFile=%SAFEINIT_ARCHIVE%.new" -cp "%SAFEINIT_JAR%"
goto keep_archive

:build_aot_cache
"%SAFEINIT_JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseCompactObjectHeaders "-XX:AOTCacheOutput=%SAFEINIT_ARCHIVE%.new" -cp "%SAFEINIT_JAR%" safeinit.cli.Rehearsal "%SAFEINIT_LIB%\sample"

:keep_archive
if %ERRORLEVEL% EQU 0 move /y "%SAFEINIT_ARCHIVE%.new" "%SAFEINIT_ARCHIVE%"
if exist "%SAFEINIT_ARCHIVE%.list" del "%SAFEINIT_ARCHIVE%.list"
exit /b
