"""Members with links, and a bar on a joint's plate, with the sizes that their hand values take."""

import math

BOLTS = {"diameter": "7/8 in", "grade": "A325-N", "per_line": 3, "pitch": "3 in", "end": "1.5 in", "gage": "4 in"}
GUSSET = {"thickness": "0.625 in", "steel": "A572-50", "width": "12 in", "unbraced": "4 in", "K": 1.2}
TUBE = {
    "member": {"shape": "HSS5x5x1/4", "steel": "A500-C", "length": "12 ft"},
    "welds": {"size": "0.25 in", "length": "7 in"},
    "loads": {"Pu": "90k T / 50k C"},
    "gusset": GUSSET,
}
LINK = {"shape": "PL3/4x7 in", "steel": "A36", "unbraced": "3 in", "K": 1.2}
BOLTED = TUBE | {"link": LINK | {"bolts": BOLTS}}
WELDED = TUBE | {"link": LINK | {"welds": {"size": "5/16 in", "length": "9 in"}}}
# The member's bolts are smaller than the link's, so a mistake that took their size would not fit.
PAIR = {
    "member": {"shape": "PL5/8x7 in", "steel": "A36"},
    "bolts": BOLTS | {"diameter": "3/4 in"},
    "loads": {"Pu": "60 kip"},
    "gusset": GUSSET,
    "link": {"shape": "2PL3/8x7 in", "steel": "A36", "bolts": BOLTS},
}
HOLE = 15 / 16
BAR = {"member": {"shape": "PL3/4x7 in", "steel": "A36"}, "bolts": BOLTS, "loads": {"Pu": "60 kip"}}
T, FY, FU = 0.375, 50, 65  # of the joint's plate
WHITMORE = 4 + 12 * math.tan(math.radians(30))
