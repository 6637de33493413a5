10 ' Dragons: four paper-folding curves from one point.
20 ' DRAW's A command turns the pen, so each step is the same string.
30 DEFINT A-Z:COLOR 15,1,1:SCREEN 2
40 FOR D=0 TO 3:READ C:A=D:DRAW"BM128,96 C=C;"
50 FOR N=1 TO 512:DRAW"A=A; R2 E1"
60 ' The bit above the lowest set bit of N tells left from right
70 IF N AND 2*(N AND -N) THEN A=(A+3) AND 3 ELSE A=(A+1) AND 3
80 NEXT N,D
90 GOTO 90
100 DATA 8,11,3,5
