"""Tables laid out as analysis programs export them, with made-up forces."""

from RCDeformation.files.tables import loads_of
from RCDeformation.files.tables.delimited import delimited_grid

ETABS = """TABLE:  Element Forces - Frames
Story,Label,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3,Element,Elem Station
,,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m,,m
Story1,C1,11,ULS1,Combination,,0,-900,20,5,0.4,12,45,11-1,0
Story1,C1,11,ULS1,Combination,,3,-890,20,5,0.4,-3,-15,11-1,3
Story1,B1,12,ULS1,Combination,,0,0,-60,0,0,0,-80,12-1,0
Story1,B1,12,ULS1,Combination,,2,0,-60,0,0,0,40,12-1,2
Story1,B1,12,ULS1,Combination,,2,0,30,0,0,0,40,12-2,0
Story1,B1,12,ULS1,Combination,,6,0,30,0,0,0,-80,12-2,4
Story1,B1,12,SLS1,Combination,,0,0,-40,0,0,0,-50,12-1,0
Story1,B1,12,SLS1,Combination,,6,0,20,0,0,0,-55,12-2,4
"""

LIRA = """Таблиця зусиль (стержні)
№ елем;№ перерізу;N (т);Mk (т*м);Му (т*м);Qz (т);Mz (т*м);Qy (т);№ завант
7;1;-10,5;0;2;1;0;0;1
7;2;-10,5;0;3;1;0;0;1
7;3;-10,5;0;−1;1;0,5;0;1
"""


def table(text, mapping=None):
    return loads_of(delimited_grid(text, "loads.csv"), mapping)
