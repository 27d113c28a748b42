@echo off
rem Starts the lorax command from the folder above this one.
setlocal
set "LORAX_JAVA=java"
if defined JAVA_HOME set "LORAX_JAVA=%JAVA_HOME%\bin\java"
"%LORAX_JAVA%" -Xshare:auto -Xlog:disable -XX:-UsePerfData -Dfile.encoding=UTF-8 -Dlorax.stack=1024 %LORAX_OPTS% -jar "%~dp0..\lorax-cli.jar" %*
exit /b %ERRORLEVEL%
