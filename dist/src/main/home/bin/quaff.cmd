@echo off
rem Runs Quaff from the folder above this one. UNTESTED: no test runs on Windows.
setlocal
set "QUAFF_HOME=%~dp0.."
set "QUAFF_JAVA=java"
if defined JAVA_HOME set "QUAFF_JAVA=%JAVA_HOME%\bin\java"
"%QUAFF_JAVA%" "@%QUAFF_HOME%\lib\jvm.options" %QUAFF_JAVA_OPTS% -cp "%QUAFF_HOME%\lib\*" dev.quaff.cli.Main %*
exit /b %ERRORLEVEL%
