10 PRINT "before"
20 MERGE "CAS:"
