@echo off
rem Runs zo from a distribution on Windows. bin/zo is its counterpart on Unix.
rem No blocks in parentheses here: a path such as "Program Files (x86)" would end them early.
setlocal EnableExtensions DisableDelayedExpansion

for %%F in ("%~dp0..") do set "ZO_FOLDER=%%~fF"
if not exist "%ZO_FOLDER%\lib\zo-cli.jar" goto noLibrary

if defined JAVA_HOME goto useJavaHome
rem Searches PATH alone, where a bare name would also be looked for in the working folder.
for %%F in (java.exe) do set "ZO_JAVA=%%~$PATH:F"
goto run

:useJavaHome
set "ZO_JAVA=%JAVA_HOME:"=%\bin\java.exe"

:run
if not exist "%ZO_JAVA%" goto noJava
set "ZO_PLUGIN_OPTION="
if exist "%ZO_FOLDER%\plugins\" set ZO_PLUGIN_OPTION="-Dzo.plugins=%ZO_FOLDER%\plugins"
"%ZO_JAVA%" -XX:+UseSerialGC -XX:Tier4InvocationThreshold=300000 -XX:Tier4MinInvocationThreshold=36000 -XX:Tier4CompileThreshold=900000 -XX:Tier4BackEdgeThreshold=2400000 -XX:InlineSmallCode=500 -XX:C1MaxInlineSize=10 -XX:NewSize=16m -Xlog:disable -Dguice_bytecode_gen_option=DISABLED %ZO_PLUGIN_OPTION% %ZO_JAVA_OPTS% -cp "%ZO_FOLDER%\lib\*" io.zo.cli.Main %*
exit /b %ERRORLEVEL%

:noJava
>&2 echo zo: cannot find java.exe; install JDK 17 or later, or correct JAVA_HOME
exit /b 1

:noLibrary
>&2 echo zo: cannot find "%ZO_FOLDER%\lib\zo-cli.jar"; put bin on PATH instead of copying zo.cmd
exit /b 1
