10 ' Ripple: a surface drawn from front to back. H() is the skyline so far,
20 ' and what lies below it is hidden. Each row has one colour: no clash.
30 DEFSNG A-Z:DEFINT C,H,I,X,Y:DIM H(255),C(11):COLOR 15,1,1:SCREEN 2
40 FOR I=0 TO 11:READ C(I):NEXT:FOR X=0 TO 255:H(X)=192:NEXT
50 FOR V=120 TO -120 STEP -6:XR=SQR(15500-V*V)
60 FOR X=-XR TO XR:R=SQR(X*X+V*V)
70 Y=128+V*.46-COS(R/6.8)*112/(1+R*R/1100)^.8:IF X=-XR THEN Y0=Y
80 FOR I=Y TO Y0+SGN(Y-Y0) STEP SGN(Y0-Y+.5)
90 IF I<H(X+128) THEN PSET(X+128,I),C(I\16)
100 NEXT:IF Y<H(X+128) THEN H(X+128)=Y
110 Y0=Y:NEXT X,V
120 GOTO 120
130 DATA 15,15,11,11,10,9,8,13,5,7,3,2
