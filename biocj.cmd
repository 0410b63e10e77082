@echo off
rem Builds the biocj command if its jar is absent, then runs it. Delete cli\target\biocj.jar after changing the sources.
setlocal
set "BIOCJ_JAR=%~dp0cli\target\biocj.jar"
set "BIOCJ_JAVA=java"
if defined JAVA_HOME set "BIOCJ_JAVA=%JAVA_HOME%\bin\java"
if exist "%BIOCJ_JAR%" goto run

>&2 echo biocj: building the command...
pushd "%~dp0"
call mvn -B -q -Dquick -Dmaven.test.skip=true -pl cli -am package 1>&2 <nul
set "BIOCJ_BUILD=%ERRORLEVEL%"
popd
if "%BIOCJ_BUILD%"=="0" goto run
>&2 echo biocj: the build failed; it needs JDK 17 or later and Maven
exit /b 1

:run
rem JAVA_OPTS comes last, so that it overrides the defaults.
"%BIOCJ_JAVA%" -Dsun.misc.unsafe.memory.access=allow -XX:MaxRAMPercentage=80 %JAVA_OPTS% -jar "%BIOCJ_JAR%" %*
exit /b %ERRORLEVEL%
