10 ' Oak: a branch is a stick with two smaller branches on its end.
20 ' The sky is all background colour, so the black ink clashes with nothing.
30 DEFSNG A-Z:DEFINT C,D,I:COLOR 1,4,1:SCREEN 2
40 FOR Y=0 TO 191:S=Y/46+(Y*.618-INT(Y*.618))*.9:RESTORE:FOR I=0 TO S:READ C:NEXT
50 LINE(0,Y)-(255,Y),C,BF:NEXT
60 CIRCLE(224,24),13,15:PAINT(224,24),15
70 FOR X=0 TO 255:LINE(X,191)-(X,170+ABS(X-128)^2/1100-RND(1)*3),1:NEXT
80 X(0)=128:Y(0)=174:A(0)=1.6:L(0)=38:GOSUB 100
90 GOTO 90
100 ' Draw the branch at depth D, then those that grow from it
110 X=X(D)+L(D)*COS(A(D))*1.1:Y=Y(D)-L(D)*SIN(A(D)):W=INT(L(D)*L(D)/150)
120 FOR I=0 TO W:LINE(X(D)+I-W/2,Y(D))-(X+(I-W/2)*.65,Y),1:NEXT
130 IF D=10 THEN RETURN
140 X(D+1)=X:Y(D+1)=Y:T=1:GOSUB 150:T=-1
150 A(D+1)=A(D)+T*(.2+RND(1)*.45):L(D+1)=L(D)*(.68+RND(1)*.18)
160 D=D+1:GOSUB 100:D=D-1:RETURN
170 DATA 4,5,13,9,11,11
