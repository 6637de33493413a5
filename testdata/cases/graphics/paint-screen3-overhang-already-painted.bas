10 SCREEN 3:LINE(0,0)-(100,40),11,BF
20 LINE(60,20)-(72,20),2:LINE(60,16)-(72,16),2
30 REM The overhang has the paint's colour, so the fill does not turn back to the pocket under it
40 LINE(20,16)-(56,16),8:LINE(20,20)-(32,20),2
50 PAINT(64,20),8,11
