10 PRINT "before":NEW:PRINT "after"
20 PRINT "next line"
