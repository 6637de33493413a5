10 PRINT "before":DELETE 30-40:PRINT "after"
20 PRINT "next line"
30 REM
40 REM
