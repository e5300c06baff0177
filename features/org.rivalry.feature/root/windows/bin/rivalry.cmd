@rem This folder goes on the PATH, so that the uninstaller does not become a command.
@"%~dp0..\rivalry.cmd" %*
