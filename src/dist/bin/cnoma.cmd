@echo off
rem Starts cnoma. JAVA_HOME picks the Java, and JAVA_OPTS adds to its options, as in -Xmx128m.
setlocal
set "CNOMA_JAVA=java"
if defined JAVA_HOME set "CNOMA_JAVA=%JAVA_HOME%\bin\java.exe"

set "CNOMA_GC=-XX:+UseSerialGC"
set "CNOMA_GIVEN=none %JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS%"
set "CNOMA_GIVEN=%CNOMA_GIVEN:"=%"
if not "%CNOMA_GIVEN:+Use=%"=="%CNOMA_GIVEN%" set "CNOMA_GC="

"%CNOMA_JAVA%" %CNOMA_GC% -XX:-UsePerfData --add-modules=jdk.incubator.vector --enable-native-access=ALL-UNNAMED %JAVA_OPTS% -cp "%~dp0..\lib\*" org.cnoma.cli.Main %*
exit /b %ERRORLEVEL%
