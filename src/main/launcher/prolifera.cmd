@echo off
rem Runs the prolifera.jar beside this file. PROLIFERA_JAVA_OPTS adds options for Java, such as -Xmx4g.
rem The file named prolifera says why each option is chosen.
setlocal
set "options=-XX:TieredStopAtLevel=1 -XX:C1MaxInlineLevel=1 -XX:C1MaxInlineSize=20 -XX:CompileThresholdScaling=0.3"
for %%c in (sweep calibrate fit reference) do if "%~1"=="%%c" set "options="
if not defined JAVA_TOOL_OPTIONS if not defined JDK_JAVA_OPTIONS if not defined _JAVA_OPTIONS if not defined PROLIFERA_JAVA_OPTS set "options=%options% -XX:+UseSerialGC -Xmn48m -XX:MetaspaceSize=64m"
set options=%options% -Xlog:all=off:stdout -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr
set "java=java"
if exist "%JAVA_HOME%\bin\java.exe" set "java=%JAVA_HOME%\bin\java.exe"
"%java%" -XX:+IgnoreUnrecognizedVMOptions -XX:-UsePerfData %options% %PROLIFERA_JAVA_OPTS% -jar "%~dp0prolifera.jar" %*
exit /b %errorlevel%
