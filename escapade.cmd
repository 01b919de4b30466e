@echo off
rem Starts Escapade, from a checkout (building it first if need be) or beside a lib folder.
rem Paths stay out of bracketed blocks, where a bracket in one would end the block.
setlocal EnableExtensions DisableDelayedExpansion
set "APP_HOME=%~dp0"
set "PLATFORM=windows-x64"

set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not defined JAVA_HOME for %%J in (java.exe) do set "JAVA=%%~$PATH:J"
if exist "%APP_HOME%runtime\bin\java.exe" set "JAVA=%APP_HOME%runtime\bin\java.exe"
if not exist "%JAVA%" goto no_java
set "JAVA_VERSION="
for %%J in ("%JAVA%\..\..\release") do set "RELEASE=%%~fJ"
if exist "%RELEASE%" for /f "usebackq tokens=1,* delims==" %%A in ("%RELEASE%") do if "%%A"=="JAVA_VERSION" set "JAVA_VERSION=%%~B"
if not defined JAVA_VERSION for /f "tokens=3" %%V in ('call "%%JAVA%%" -version 2^>^&1 ^| findstr /c:" version "') do set "JAVA_VERSION=%%~V"
set "JAVA_RELEASE=0"
for /f "delims=.-+" %%V in ("%JAVA_VERSION%") do set "JAVA_RELEASE=%%V"
if %JAVA_RELEASE% LSS 17 goto no_java

for /f "usebackq eol=# tokens=1,* delims==" %%A in ("%APP_HOME%native-profiles\%PLATFORM%") do (
  if "%%A"=="natives" set "NATIVES=%%B"
  if "%%A"=="jvm.flags" set "FLAGS=%%B"
  if "%%A"=="environment" set "%%B"
)

set "APP_LIB=%APP_HOME%lib"
if not exist "%APP_HOME%pom.xml" goto run
set "APP_LIB=%APP_HOME%target\app"
call :build_if_stale || exit /b 1

:run
if not exist "%APP_LIB%\escapade.jar" goto no_jar
rem A small young generation keeps a poster's footprint small; the heap may still grow for a deep zoom.
set "FLAGS=%FLAGS% -Xmn32m -Xms96m -XX:MaxRAMPercentage=85 -XX:-UsePerfData -Xlog:disable"
set ESCAPADE_JAVA_OPTS 2>nul | findstr /r /c:"-XX:+Use[A-Za-z0-9]*GC" >nul || set "FLAGS=%FLAGS% -XX:+UseSerialGC"
if %JAVA_RELEASE% GEQ 23 set "FLAGS=%FLAGS% --sun-misc-unsafe-memory-access=allow"

rem From release 19 on, Java keeps a class archive up to date by itself.
set "CLASSES=%LOCALAPPDATA%\escapade\classes"
if defined ESCAPADE_CACHE set "CLASSES=%ESCAPADE_CACHE%\classes"
if not exist "%CLASSES%\" mkdir "%CLASSES%" 2>nul
set "ARCHIVE="
if %JAVA_RELEASE% GEQ 19 if exist "%CLASSES%\" set ARCHIVE=-XX:+AutoCreateSharedArchive "-XX:SharedArchiveFile=%CLASSES%\v1-%JAVA_VERSION%.jsa"

"%JAVA%" %FLAGS% %ARCHIVE% %ESCAPADE_JAVA_OPTS% -cp "%APP_LIB%\*" escapade.cli.Main %*
exit /b %ERRORLEVEL%

:build_if_stale
if not exist "%APP_LIB%\escapade.jar" goto build
if not exist "%APP_LIB%\built-%PLATFORM%" goto build
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:APP_HOME; $built = (Get-Item ('target\app\built-' + $env:PLATFORM)).LastWriteTimeUtc; $sources = @(Get-Item pom.xml, kernels) + @(Get-ChildItem src\main, kernels -Recurse); if ($sources.Where({ $_.LastWriteTimeUtc -gt $built }).Count) { exit 1 }" && exit /b 0
:build
where /q mvn || goto no_maven
echo Building Escapade... 1>&2
set "WORK=%APP_HOME%target\launcher"
if exist "%WORK%" rmdir /s /q "%WORK%"
mkdir "%WORK%\lib" || exit /b 1
type nul >"%WORK%\lib\built-%PLATFORM%"
call mvn -B -q -f "%APP_HOME%pom.xml" "-Dbuild.folder=target/launcher" "-Dlwjgl.natives=%NATIVES%" "-Dmaven.test.skip=true" package 1>&2 || exit /b 1
if exist "%APP_LIB%" move "%APP_LIB%" "%WORK%\previous" >nul || goto in_use
move "%WORK%\lib" "%APP_LIB%" >nul || exit /b 1
exit /b 0

:no_java
echo escapade: Java 17 or later was not found. Install it, or point JAVA_HOME at it. 1>&2
exit /b 1
:no_maven
echo escapade: building needs Maven. Install it and put mvn on the PATH. 1>&2
exit /b 1
:no_jar
echo escapade: "%APP_LIB%\escapade.jar" is missing. Unpack the whole archive. 1>&2
exit /b 1
:in_use
echo escapade: the previous build is still running. Close it and try again. 1>&2
exit /b 1
