@echo off
rem Runs jnbe from an unpacked distribution. start.sh gives the reasons for the options.
setlocal
set "JNBE_LIB=%~dp0..\lib"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "COLLECTOR="
for %%o in (%JNBE_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS%) do for %%c in (G1 Parallel Z Shenandoah Epsilon) do if "%%~o"=="-XX:+Use%%cGC" set "COLLECTOR=-XX:-UseSerialGC"
set "HEAP_SHARE="
set "SHARE_FOLLOWS="
for %%o in (%JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS%) do (
    if defined SHARE_FOLLOWS set "HEAP_SHARE=-XX:MaxRAMPercentage=%%~o"
    set "SHARE_FOLLOWS="
    if "%%~o"=="-XX:MaxRAMPercentage" set "SHARE_FOLLOWS=true"
)
set "PROMPT_OPTIONS="
if "%~1"=="repl" set "PROMPT_OPTIONS=--enable-native-access=ALL-UNNAMED -Djdk.console=java.base"
"%JAVA%" "@%JNBE_LIB%\jvm.options" %COLLECTOR% %HEAP_SHARE% %PROMPT_OPTIONS% %JNBE_OPTS% -cp "%JNBE_LIB%\*" dev.jnbe.cli.Main %*
if not "%ERRORLEVEL%"=="1" exit /b %ERRORLEVEL%
rem This is also the code of a JVM that cannot start.
"%JAVA%" --dry-run "@%JNBE_LIB%\jvm.options" %COLLECTOR% %HEAP_SHARE% %JNBE_OPTS% -cp "%JNBE_LIB%\*" dev.jnbe.cli.Main >nul 2>&1 || exit /b 2
exit /b 1
