@echo off
rem Starts Kitsmith from an unpacked archive, or from a checkout, where it first builds the jar if
rem that is missing or stale. Paths may hold ) and !, so there are no blocks and no delayed expansion.
setlocal EnableExtensions DisableDelayedExpansion

set "KS_BIN=%~dp0"
set "KS_SELF=%~f0"
for %%F in ("%~f0") do set "KS_ATTRIBUTES=%%~aF"
if "%KS_ATTRIBUTES:l=%"=="%KS_ATTRIBUTES%" goto find_java
for /f "usebackq delims=" %%D in (`powershell -NoProfile -Command "$f = Get-Item -LiteralPath $env:KS_SELF; while ($f.LinkType -eq 'SymbolicLink') { $f = Get-Item -LiteralPath ([IO.Path]::Combine($f.DirectoryName, @($f.Target)[0])) }; $f.DirectoryName"`) do set "KS_BIN=%%D\"

:find_java
for %%D in ("%KS_BIN%..") do set "KS_HOME=%%~fD"
rem A self-contained archive's Java holds the program and its class data.
set "KS_JAVA=%KS_HOME%\runtime\bin\java.exe"
set "KS_START=-m"
set "KS_PROGRAM=dev.kitsmith.linked/dev.kitsmith.internal.cli.Main"
if exist "%KS_JAVA%" goto run

set "KS_JAVA="
if defined JAVA_HOME set "KS_JAVA=%JAVA_HOME%\bin\java.exe"
if not defined JAVA_HOME for %%J in (java.exe) do set "KS_JAVA=%%~$PATH:J"
set "KS_FAULT=Java 17 or later is needed; set JAVA_HOME to it, or unset that and put java on the PATH"
if not defined KS_JAVA goto fail
if not exist "%KS_JAVA%" goto fail

rem An installation states its version in a file. Only a shim has to be asked.
set "KS_VERSION="
for %%J in ("%KS_JAVA%") do set "KS_RELEASE=%%~dpJ..\release"
if exist "%KS_RELEASE%" for /f "usebackq tokens=1,2 delims==" %%A in ("%KS_RELEASE%") do if "%%A"=="JAVA_VERSION" set "KS_VERSION=%%~B"
if not defined KS_VERSION for /f "tokens=2,3" %%A in ('""%KS_JAVA%" -version 2>&1"') do if "%%A"=="version" set "KS_VERSION=%%~B"
for /f "delims=.-+" %%M in ("%KS_VERSION%") do if %%M LSS 17 goto fail

set "KS_JAR=%KS_HOME%\lib\kitsmith.jar"
set "KS_START=-jar"
set "KS_PROGRAM=%KS_JAR%"
if exist "%KS_JAR%" goto run
set "KS_FAULT=lib\kitsmith.jar is missing; put this script's folder on the PATH instead of copying it"
if not exist "%KS_HOME%\pom.xml" goto fail
set "KS_JAR=%KS_HOME%\target\kitsmith.jar"
set "KS_PROGRAM=%KS_JAR%"
rem The jar holds the sample kit too. Only init reads that copy, so editing the kit holds up no build.
set "KS_SOURCES=pom.xml src\main"
if "%~1"=="init" set "KS_SOURCES=%KS_SOURCES% src\dist kitsmith.yaml glyphs.lock.yaml tokens icons blocks pages projects"
call :jar_is_current && goto run

set "KS_FAULT=a checkout needs Maven to build its jar, and mvn is not on the PATH"
where /q mvn || goto fail
if not exist "%KS_HOME%\target" mkdir "%KS_HOME%\target"
set "KS_FAULT=cannot lock target\launcher.lock"
set "KS_BUILT="
set KS_TRIES=0

rem Only one process can have the lock file open for writing.
:lock
8>&2 2>nul (9>"%KS_HOME%\target\launcher.lock" call :build_jar 2>&8)
if defined KS_BUILT goto built
set /a KS_TRIES+=1
if %KS_TRIES% GEQ 600 goto fail
if %KS_TRIES% EQU 1 >&2 echo kitsmith: waiting for the build that holds target\launcher.lock
ping -n 2 127.0.0.1 >nul
goto lock

:built
set "KS_FAULT=could not build the jar, or replace one that is running"
if "%KS_BUILT%"=="no" goto fail

rem The script for Unix, beside this one, gives the reasons for these options.
:run
rem Java refuses two collectors.
set "KS_COLLECTOR=-XX:+UseSerialGC -XX:+AlwaysTenure -XX:SurvivorRatio=30 -Xmn40m"
set "KS_GIVEN=-%KITSMITH_OPTS% %JDK_JAVA_OPTIONS% %JAVA_TOOL_OPTIONS%"
set "KS_GIVEN=%KS_GIVEN:"=%"
if not "%KS_GIVEN:GC=%"=="%KS_GIVEN%" set "KS_COLLECTOR="

"%KS_JAVA%" -Xlog:disable -XX:-UsePerfData %KS_COLLECTOR% -XX:TieredStopAtLevel=1 %KITSMITH_OPTS% %KS_START% "%KS_PROGRAM%" %*
exit /b %ERRORLEVEL%

:fail
>&2 echo kitsmith: %KS_FAULT%
exit /b 1

:jar_is_current
if not exist "%KS_JAR%" exit /b 1
powershell -NoProfile -Command "$built = (Get-Item -LiteralPath $env:KS_JAR).LastWriteTimeUtc; Set-Location -LiteralPath $env:KS_HOME; $sources = @(Get-Item ($env:KS_SOURCES -split ' ') -ErrorAction SilentlyContinue); if ($sources + @($sources | Where-Object { $_.PSIsContainer } | Get-ChildItem -Recurse) | Where-Object { $_.LastWriteTimeUtc -gt $built }) { exit 1 }" <nul
exit /b %ERRORLEVEL%

:build_jar
set "KS_BUILT=yes"
call :jar_is_current && exit /b
>&2 echo kitsmith: building target\kitsmith.jar
pushd "%KS_HOME%"
call mvn --batch-mode --quiet -Dquick -Dmaven.test.skip "-Drunnable.jar=target/kitsmith.next.jar" package >&2 <nul
if not errorlevel 1 move /y target\kitsmith.next.jar target\kitsmith.jar >nul
if errorlevel 1 set "KS_BUILT=no"
popd
exit /b
