@echo off
rem Starts the lorax command from the folder above this one.
setlocal
for %%j in (java.exe) do set "LORAX_JAVA=%%~$PATH:j"
if defined JAVA_HOME set "LORAX_JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%LORAX_JAVA%" (
    >&2 echo lorax: found no java; install a JDK, 17 or newer, and point JAVA_HOME at it
    exit /b 2
)
"%LORAX_JAVA%" -Xshare:auto -Xlog:disable -XX:-UsePerfData -Dfile.encoding=UTF-8 -Dlorax.stack=1024 %LORAX_OPTS% -jar "%~dp0..\lorax-cli.jar" %*
exit /b %ERRORLEVEL%
