@echo off
rem Runs Limen from any working directory.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if defined LIMEN_RULES (set "LIMEN_RULES=%LIMEN_RULES%;%~dp0rules") else set "LIMEN_RULES=%~dp0rules"
if defined LIMEN_MARKETS (set "LIMEN_MARKETS=%LIMEN_MARKETS%;%~dp0fixtures\markets") else set "LIMEN_MARKETS=%~dp0fixtures\markets"

rem Limen writes UTF-8, so the console takes that code page for the length of the run.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "PAGE=%%p"
chcp 65001 <nul >nul
"%JAVA%" -XX:+UseParallelGC -Dlimen.screens=err %LIMEN_JAVA_OPTIONS% -jar "%~dp0lib\limen.jar" %*
set "STATUS=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% <nul >nul
exit /b %STATUS%
