10 ' Truchet: a tile of two arcs, laid either way at random, makes islands.
20 ' A tile is 2x2 redefined characters; each 8 characters share two colours.
30 DEFINT A-Z:KEY OFF:COLOR 15,1,1:SCREEN 1:P=BASE(7)
40 ' Characters 0 to 3 are the tile, and 4 to 7 its mirror image
50 FOR C=0 TO 7:FOR R=0 TO 7:B=0:FOR I=0 TO 7
60 X=(C AND 1)*16+2*I+1:Y=(C AND 2)*8+2*R+1:IF C>3 THEN X=32-X
70 B=B+B-(X*X+Y*Y<256 OR (32-X)^2+(32-Y)^2<256):NEXT
80 FOR S=0 TO 11:VPOKE P+S*64+C*8+R,B:NEXT S,R,C
90 ' Each band of the screen has a set, and another with its colours swapped
100 FOR S=0 TO 5:READ F,B:VPOKE BASE(6)+2*S,F*16+B:VPOKE BASE(6)+2*S+1,B*16+F:NEXT
110 FOR Y=0 TO 11:FOR X=0 TO 15:T=RND(1)*2
120 C=(Y\2)*16+((X+Y+T) AND 1)*8+T*4:A=BASE(5)+Y*64+X*2
130 VPOKE A,C:VPOKE A+1,C+1:VPOKE A+32,C+2:VPOKE A+33,C+3
140 NEXT X,Y
150 GOTO 150
160 DATA 15,4,11,4,10,4,9,4,8,4,13,4
