@echo off
rem Starts seriate. Reads JAVA_HOME, JAVA_OPTS, SERIATE_PLUGINS and GUROBI_HOME.
setlocal
set "APP=%~dp0.."
if not defined SERIATE_PLUGINS set "SERIATE_PLUGINS=%APP%\plugins"
set "SERIATE_PLUGINS=%SERIATE_PLUGINS:"=%"

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"

rem The Gurobi adapter is in lib, so Gurobi's own jar has to be on the same class path.
set "JARS=%APP%\lib\*"
for %%J in ("%SERIATE_PLUGINS%\gurobi*.jar") do set "JARS=%JARS%;%%~fJ"
if defined GUROBI_HOME set "JARS=%JARS%;%GUROBI_HOME%\lib\gurobi.jar"

rem The default collector copies a growing matrix again and again. Naming two collectors would stop the JVM.
set "COLLECTOR=-XX:+UseSerialGC -XX:NewRatio=7"
set | findstr /r /i /c:"^[A-Z_]*JAVA_[A-Z_]*OPT[A-Z]*=.*-XX:+Use[A-Z0-9]*GC" >nul && set "COLLECTOR="

rem The dot after the plugins folder keeps a final backslash from escaping the quote.
"%JAVA%" -XX:MaxRAMPercentage=80 -XX:-UsePerfData -Xlog:disable -XX:+DisplayVMOutputToStderr ^
    -XX:-UseCountedLoopSafepoints -XX:LoopStripMiningIter=0 %COLLECTOR% ^
    -XX:InlineSmallCode=1000 -XX:FreqInlineSize=120 -XX:Tier4BackEdgeThreshold=400000 ^
    -XX:Tier3BackEdgeThreshold=8000 -XX:Tier4MinInvocationThreshold=10 -XX:Tier4CompileThreshold=50000 ^
    -Djava.awt.headless=true -Djdk.console=java.base ^
    --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow ^
    %JAVA_OPTS% "-Dseriate.plugins=%SERIATE_PLUGINS%\." -cp "%JARS%" org.seriation.cli.Main %*
exit /b %ERRORLEVEL%
