@echo off
rem Runs jnbe from an unpacked distribution. start.sh gives the reasons for the options.
setlocal
set "JNBE_LIB=%~dp0..\lib"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "COLLECTOR="
for %%o in (%JNBE_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS%) do for %%c in (G1 Parallel Z Shenandoah Epsilon) do if "%%~o"=="-XX:+Use%%cGC" set "COLLECTOR=-XX:-UseSerialGC"
set "PROMPT_OPTIONS="
if "%~1"=="repl" set "PROMPT_OPTIONS=--enable-native-access=ALL-UNNAMED -Djdk.console=java.base"
"%JAVA%" "@%JNBE_LIB%\jvm.options" %COLLECTOR% %PROMPT_OPTIONS% %JNBE_OPTS% -cp "%JNBE_LIB%\*" dev.jnbe.cli.Main %*
exit /b %ERRORLEVEL%
