@node "%~dp0note.js" %*
