@echo off
rem Runs the CLI on Windows. In a checkout it builds Atoll the first time; after changing sources, run "mvn package".
setlocal
set "root=%~dp0."
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -version >nul 2>&1
if errorlevel 1 (
  echo atoll: cannot run Java: install JDK 17 or later, or set JAVA_HOME 1>&2
  exit /b 1
)
if "%~1"=="demo" (
  echo atoll: the demo needs a checkout and a POSIX shell; try "atoll up" 1>&2
  exit /b 1
)

set "cli=%root%\coordinator\atoll-coordinator.jar"
if exist "%cli%" goto run
set "cli=%root%\coordinator\target\atoll-coordinator.jar"
if exist "%cli%" goto run
echo Building Atoll. The first build downloads its libraries and can take a few minutes. 1>&2
call mvn -B -q -Dquick -DskipTests -f "%root%\pom.xml" package 1>&2
if errorlevel 1 (
  echo atoll: the build failed; it needs Maven 3.8 or later 1>&2
  exit /b 1
)

:run
set "options=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData"
rem A server runs long enough to repay the optimising compiler.
if "%~1"=="coordinator" set "options="
"%java%" %options% "-Datoll.root=%root%" -jar "%cli%" %*
exit /b %errorlevel%
