10 CLEAR 60:ON ERROR GOTO 200
20 DEF FNA(B$,A)=A:DEF FNB(B$)=FRE(""):X$="12"+"34":Y$="5"+"6"
30 PRINT FNA(X$,FRE(""));FNA(X$+"5",FRE(""));FNA("abc",FRE(""));FNB(X$)
50 DEF FND$(P$,Q$,R$)=P$+"/"+Q$+"/"+R$
60 PRINT FND$(X$+"a",Y$,Y$+"b"):PRINT FND$(X$,Y$+"c","d");FRE("")
70 DEF FNE(A$,B$,C$,D$,E$,F$,G$,H$,I$,J$,K$)=LEN(K$)
80 PRINT FNE("a","b","c","d","e","f","g","h","i","j","k")
90 PRINT FNE(Y$,"b","c","d","e","f","g","h","i","j",Y$)
100 END
200 PRINT "error";ERR;ERL:RESUME NEXT
