10 REM 225 reaches the console as code 1, so the next character completes the move.
20 LOCATE 225,3:PRINT "!ab"
30 LOCATE 4,225:PRINT "%cd"
40 LOCATE 224,8:PRINT "e"
