@echo off
rem Starts groestlsum on Windows. The script beside this one gives the reasons for Java's options.
setlocal DisableDelayedExpansion

if not defined JAVA_HOME goto search
set "GROESTLSUM_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%GROESTLSUM_JAVA%" goto run
echo groestlsum: needs Java 17 or later, but JAVA_HOME has no bin\java.exe>&2
exit /b 1

:search
rem Only the PATH: Windows would first try the working folder, whose files are not to be trusted.
set GROESTLSUM_JAVA=
for %%j in (java.exe) do set "GROESTLSUM_JAVA=%%~$PATH:j"
if exist "%GROESTLSUM_JAVA%" goto run
echo groestlsum: needs Java 17 or later, and finds none; install it, or set JAVA_HOME>&2
exit /b 1

:run
"%GROESTLSUM_JAVA%" -XX:+IgnoreUnrecognizedVMOptions -XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=warning:stderr -XX:-UsePerfData %GROESTLSUM_OPTS% -jar "%~dp0..\lib\groestlsum.jar" %*
exit /b %ERRORLEVEL%
