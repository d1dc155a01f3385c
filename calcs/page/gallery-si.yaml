# An SI project's cards are the gallery's in round metric sizes. These change those that rounding alone does not suit.
pinned-plate:
  pin: {diameter: 25 mm, hole: 26 mm}
clevis:
  notes: Pinned to a gusset.
  turnbuckle: null  # the table has them for inch rods only
# A metric fillet stays 2 mm short of a toe.
tee-hanger:
  welds: {size: 5 mm}
web-1: &web
  member: {shape: 2L64x64x7.9}
web-2: *web
web-3: *web
web-4: *web
eyebar:
  member: {shape: PL16x75 mm}
  pin: {diameter: 75 mm}
welded-rod:
  member: {shape: ROD36 mm}
shear-tab:
  beam_end: {weld: 8 mm}
# A detail of the structures' cards. Rounded down, its plates would just fail.
Special:
  reinforcement: {shape: 2PL8x75 mm}
  base: {plate: {thickness: 60 mm}}
