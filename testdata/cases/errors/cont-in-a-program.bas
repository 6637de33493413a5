10 PRINT "before"
20 CONT
30 PRINT "after"
