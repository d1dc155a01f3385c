# The gallery of the page. Whatever has a title is offered, without its loads; its notes are its caption.
project: {name: Gallery}
code: AISC 360-22
connections:
  - id: bolted-angle
    title: Bolted angle
    notes: One leg on a gusset.
    member: {shape: L4x4x3/8, steel: A572-50, length: 10 ft}
    bolts: {diameter: 3/4 in, grade: A325-N, per_line: 3, pitch: 3 in, end: 1.5 in}
    gusset: {thickness: 3/8 in, steel: A572-50}
  - id: bolted-pair
    title: Bolted double angle
    notes: An angle on each face of a gusset.
    member: {shape: 2L4x3x3/8 LLBB, steel: A572-50, length: 14 ft, connectors: 42 in}
    bolts: {diameter: 3/4 in, grade: A325-N, per_line: 4, pitch: 3 in, end: 1.5 in}
    gusset: {thickness: 1/2 in, steel: A572-50}
  - id: welded-angle
    title: Welded angle
    notes: Fillets along the heel and the toe.
    member: {shape: L4x3x3/8, steel: A572-50, length: 12 ft, connected: long leg}
    welds: {size: 1/4 in, length: [8 in, 5 in]}
    gusset: {thickness: 3/8 in, steel: A572-50}
  - id: slotted-hss
    title: Slotted HSS
    notes: A tube or pipe over a gusset, with four fillets.
    member: {shape: HSS6x6x3/8, steel: A500-C, length: 18 ft, connected: slotted}
    welds: {size: 1/4 in, length: 8 in}
    gusset: {thickness: 1/2 in, steel: A572-50}
  - id: bolted-channel
    title: Bolted channel
    notes: Its web on a gusset.
    member: {shape: C8x11.5, steel: A992, length: 14 ft}
    bolts: {diameter: 3/4 in, grade: A325-N, per_line: 3, pitch: 3 in, end: 1.5 in, gage: 3.5 in}
    gusset: {thickness: 3/8 in, steel: A572-50}
  - id: bolted-tee
    title: Bolted tee
    notes: Its flange on a gusset.
    member: {shape: WT5x15, steel: A992, length: 15 ft, connected: flange}
    bolts: {diameter: 3/4 in, grade: A325-N, per_line: 3, pitch: 3 in, end: 1.5 in}
    gusset: {thickness: 1/2 in, steel: A572-50}
  - id: flange-splice
    title: Flange splice
    notes: A W shape, with a plate on each flange.
    member: {shape: W10x45, steel: A992, length: 20 ft, connected: flanges}
    bolts: {diameter: 7/8 in, grade: A490-N, per_line: 4, pitch: 3 in, end: 2 in}
    splice: {thickness: 5/8 in, width: 9 in, steel: A572-50}
  - id: welded-bar
    title: Welded flat bar
    notes: A strap, lapped on a gusset.
    member: {shape: PL1/2x5 in, steel: A572-50}
    welds: {size: 5/16 in, length: 8 in}
    gusset: {thickness: 1/2 in, steel: A572-50}
  - id: side-plates
    title: HSS with side plates
    notes: A plate on each of two walls.
    member: {shape: HSS5x5x1/4, steel: A500-C, length: 20 ft, connected: side plates}
    welds: {size: 1/4 in, length: 9 in}
    gusset: {thickness: 3/8 in, steel: A572-50, width: 7 in}
  - id: covered-hss
    title: Slotted HSS with cover plates
    notes: Reinforced at the end of its slot.
    member: {shape: HSS6x4x3/8, steel: A500-C, length: 20 ft, connected: slotted}
    welds: {size: 1/4 in, length: 16 in}
    reinforcement: {shape: 2PL5/16x3 in, steel: A572-50, weld: 3/16 in, length: 6 in}
    gusset: {thickness: 1/2 in, steel: A572-50}
  - id: erected-angle
    title: Field-welded angle
    notes: With an erection bolt that takes no force.
    member: {shape: L4x3x3/8, steel: A572-50, length: 12 ft, connected: long leg}
    welds: {size: 1/4 in, length: [7 in, 4 in]}
    erection_bolts: {diameter: 5/8 in, per_line: 1, end: 1.5 in}
    gusset: {thickness: 3/8 in, steel: A572-50}
  - id: butt-weld
    title: Groove-welded plate
    notes: A CJP butt joint. A PJP needs its throat.
    member: {shape: PL3/4x6 in, steel: A572-50}
    welds: {type: CJP}
    gusset: {thickness: 3/4 in, steel: A572-50}
  - id: web-splice
    title: Web splice
    notes: A channel, with a plate on each face of its web.
    member: {shape: C10x20, steel: A992, length: 14 ft}
    bolts: {diameter: 3/4 in, grade: A325-N, per_line: 3, pitch: 3 in, end: 1.5 in, gage: 4 in}
    splice: {thickness: 3/8 in, width: 7 in, steel: A572-50, count: 2}
  - id: welded-splice
    title: Welded splice
    notes: A W shape, with a plate welded to each flange.
    member: {shape: W8x31, steel: A992, length: 20 ft, connected: flanges}
    welds: {size: 1/4 in, length: 12 in}
    splice: {thickness: 1/2 in, width: 10 in, steel: A572-50}
  - id: tongue
    title: HSS on a tongue plate
    notes: A link, welded into the tube and bolted to the gusset.
    member: {shape: HSS4x4x1/4, steel: A500-C, length: 11 ft}
    welds: {size: 3/16 in, length: 5 in}
    link:
      shape: PL5/8x6 in
      steel: A572-50
      bolts: {diameter: 3/4 in, grade: A325-N, per_line: 2, pitch: 3 in, end: 1.5 in, gage: 3 in}
    gusset: {thickness: 5/8 in, steel: A572-50}
  - id: lap-plates
    title: Lap plates
    notes: A link of two plates, bolted to the member and to the gusset.
    member: {shape: PL1/2x6 in, steel: A572-50}
    bolts: &lapped {diameter: 3/4 in, grade: A325-N, per_line: 2, pitch: 3 in, end: 1.5 in, gage: 3 in}
    link: {shape: 2PL3/8x6 in, steel: A572-50, bolts: *lapped}
    gusset: {thickness: 1/2 in, steel: A572-50}
  - id: eyebar
    title: Eyebar
    notes: Pinned between two plates.
    member: {shape: PL5/8x3 in, steel: A572-50}
    pin: {diameter: 3 in, steel: A36}
    eyebar: {head: 7.5 in, radius: 8 in}
    gusset: {thickness: 1/2 in, steel: A572-50, width: 7 in, end: 4 in, count: 2}
  - id: welded-rod
    title: Welded rod
    notes: Flare-bevel welds to a gusset.
    member: {shape: ROD1-1/4 in, steel: A36, length: 16 ft}
    welds: {type: flare bevel, length: 5 in}
    gusset: {thickness: 3/8 in, steel: A572-50, width: 6 in}
  - id: pinned-plate
    title: Pinned plate
    notes: A link with one pin.
    member: {shape: PL1/2x4-1/4 in, steel: A572-50}
    pin: {diameter: 1 in, hole: 1-1/32 in, clear_end: 2.25 in}
  - id: rod
    title: Threaded rod
    notes: A hanger or a tie.
    member: {shape: ROD1 in, steel: F1554-55, length: 12 ft}
    threads: {}
  - id: clevis
    title: Rod with a clevis
    notes: Pinned to a gusset, with a turnbuckle.
    member: {shape: ROD1-1/4 in, steel: F1554-55, length: 14 ft}
    turnbuckle: {}
    clevis: {size: 3}
    pin: {diameter: 1-1/2 in, steel: F1554-55}
    gusset: {thickness: 3/4 in, steel: A572-50, width: 6.5 in, end: 3.75 in}
  - id: tee-hanger
    title: Tee hanger
    notes: Angles on a tee's stem, with prying.
    member: {shape: 2L3x3x5/16, steel: A572-50, length: 9 ft, connectors: 3 ft}
    welds: {size: 1/4 in, length: 5 in}
    hanger:
      shape: WT8x28.5
      steel: A992
      length: 8 in
      bolts: {diameter: 3/4 in, grade: A325-N, per_line: 2, pitch: 4.5 in, gage: 4 in}
      support: {shape: W16x67, steel: A992, from_end: 5 ft}
  - id: rod-hanger
    title: Rod through a flange
    notes: A threaded rod, with the beam's flange in bending.
    member: {shape: ROD3/4 in, steel: A36, length: 6 ft}
    threads: true
    support: {shape: W16x40, steel: A992, from_end: 8 ft, gage: 1.75 in}
  - id: kicker
    title: Welded kicker
    notes: An angle welded straight to a beam, with no gusset.
    member: {shape: L3x3x1/4, steel: A36, length: 5 ft, single_angle: planar}
    welds: {size: 3/16 in, transverse: true}
    support: {shape: W16x26, steel: A992, from_end: 8 ft, angle: 45 deg}
  - id: continuous-chord
    title: Chord or strut
    notes: The member alone, with no end.
    member: {shape: WT9x25, steel: A992, length: 8 ft, continuous: true}
  - id: beam
    title: Beam
    notes: The member alone, in flexure and shear. Add its loads under Transverse.
    member: {shape: W18x50, steel: A992, length: 30 ft, continuous: true}
  - id: beam-column
    title: Column or beam-column
    notes: The member alone, under an axial force and any moments.
    member: {shape: W10x49, steel: A992, length: 14 ft, continuous: true}
  - id: brace-on-beam
    title: Brace on a beam
    notes: A gusset with one welded edge.
    member: &brace {shape: HSS6x6x1/4, steel: A500-C, length: 20 ft, connected: slotted}
    loads: &loads {Pu: 50 kip}
    welds: &welds {size: 3/16 in, length: 8 in}
    gusset: &gusset {thickness: 3/8 in, steel: A572-50}
    support: {shape: W18x50, steel: A992, angle: 45 deg, start: 19 in, length: 20 in, weld: 1/4 in, from_end: 6 ft}
  - id: stiffened-beam
    title: Brace on a stiffened beam
    notes: Pairs of stiffeners behind a gusset.
    member: *brace
    loads: *loads
    welds: *welds
    gusset: *gusset
    support:
      shape: W18x35
      steel: A992
      angle: 60 deg
      start: 15 in
      length: 14 in
      weld: 1/4 in
      from_end: 6 ft
      stiffeners: {thickness: 3/8 in, width: 2.75 in, weld: 1/4 in, steel: A572-50}
  - id: doubled-beam
    title: Brace on a beam with a doubler
    notes: A plate on the web behind a gusset.
    member: *brace
    loads: *loads
    welds: *welds
    gusset: *gusset
    support:
      shape: W18x35
      steel: A992
      angle: 45 deg
      start: 19 in
      length: 20 in
      weld: 1/4 in
      from_end: 6 ft
      doubler: {thickness: 3/8 in, weld: 1/4 in, steel: A572-50}
  - id: brace-on-tube
    title: Brace on an HSS column
    notes: A gusset on the wall. Give the column's own utilization.
    member: *brace
    loads: {Pu: 20 kip}
    welds: *welds
    gusset: *gusset
    support: {shape: HSS8x8x1/2, steel: A500-C, angle: 45 deg, start: 13 in, length: 20 in, weld: 1/4 in, from_end: 6 ft, drawn: right}
  - id: corner-brace
    title: Corner brace
    notes: A gusset welded to a beam and a column.
    member: *brace
    loads: *loads
    welds: *welds
    gusset: *gusset
    corner:
      angle: 42 deg
      start: 21 in
      beam: {shape: W21x62, steel: A992}
      column: {shape: W10x49, steel: A992, face: flange, from_end: 12 ft}
      to_beam: {from: 1 in, length: 15 in, weld: 1/4 in}
      to_column: {from: 1 in, length: 11 in, weld: 1/4 in}
  - id: bolted-corner
    title: Corner with clip angles
    notes: The gusset and the beam's own end are each bolted to the column.
    member: *brace
    loads: *loads
    welds: *welds
    gusset: *gusset
    corner:
      angle: 42 deg
      start: 23 in
      beam: {shape: W21x62, steel: A992}
      column: {shape: W10x49, steel: A992, face: flange, from_end: 12 ft}
      to_beam: {from: 1/2 in, length: 17 in, weld: 1/4 in}
      to_column:
        from: 1.5 in
        weld: 3/16 in
        angles: &clips {shape: 2L4x4x3/8, steel: A572-50}
        bolts: {diameter: 3/4 in, grade: A325-N, per_line: 3, pitch: 3 in, gage: 5.5 in, end: 1.5 in}
      beam_end:
        angles: *clips
        bolts: {diameter: 3/4 in, grade: A325-N, per_line: 5, pitch: 3 in, gage: 5.5 in, end: 1.5 in}
  - id: brace-base
    title: Brace at a column base
    notes: A gusset welded to a column and its base plate, with the anchor rods.
    member: *brace
    loads: *loads
    welds: *welds
    gusset: *gusset
    base:
      angle: 42 deg
      start: 14 in
      column: {shape: W10x49, steel: A992, face: flange}
      to_column: {from: 1 in, length: 12 in, weld: 1/4 in}
      to_plate: {from: 1 in, length: 6 in, weld: 1/4 in}
      plate: {thickness: 1-1/2 in, length: 24 in, width: 14 in, steel: A572-50, weld: 5/16 in}
      rods: {diameter: 1-1/4 in, steel: F1554-55, spacing: [17 in, 9 in]}
      concrete: {fc: 4 ksi}
  - id: lug-base
    title: Base with a shear lug
    notes: A lug takes the brace's shear into the concrete.
    member: *brace
    loads: *loads
    welds: *welds
    gusset: *gusset
    base:
      angle: 42 deg
      start: 14 in
      column: {shape: W10x49, steel: A992, face: flange}
      to_column: {from: 1 in, length: 12 in, weld: 1/4 in}
      to_plate: {from: 1 in, length: 6 in, weld: 1/4 in}
      plate: {thickness: 1-1/2 in, length: 25 in, width: 16 in, steel: A572-50, weld: 5/16 in}
      rods: {diameter: 1 in, steel: F1554-55, spacing: [18 in, 11 in]}
      concrete: {fc: 4 ksi}
      shear: {lug: {thickness: 1-1/2 in, width: 12 in, embedment: 3 in, weld: 1/2 in}}
  - id: horizontal-on-flange
    title: Horizontal brace on a flange
    notes: A gusset in plan, bolted under one beam.
    member: {shape: L4x4x3/8, steel: A36, length: 12 ft, single_angle: planar}
    loads: {Pu: 10 kip}
    bolts: {diameter: 3/4 in, per_line: 3, pitch: 3 in, end: 1.5 in}
    gusset: {thickness: 1/2 in, steel: A36}
    horizontal:
      angle: 45 deg
      start: 10 in
      beams:
        - {shape: W18x50, steel: A992, flange: bottom, from_end: 6 ft, bolts: {diameter: 3/4 in, per_line: 4, pitch: 3 in}}
  - id: horizontal-brace
    title: Horizontal brace
    notes: A gusset in plan, clipped to two beams and cut around a column.
    member: {shape: L4x4x3/8, steel: A36, length: 12 ft, single_angle: planar}
    loads: {Pu: 30 kip}
    bolts: {diameter: 3/4 in, per_line: 3, pitch: 3 in, end: 1.5 in}
    gusset: {thickness: 1/2 in, steel: A36}
    horizontal:
      angle: 45 deg
      start: 15 in
      cutout: [7 in, 7 in]
      beams:
        - {shape: W18x35, steel: A992, from: 9 in, angles: 2L4x4x3/8, weld: 1/4 in, bolts: {diameter: 3/4 in, per_line: 3, pitch: 3 in}}
        - {shape: W16x26, steel: A992, from: 9 in, angles: 2L4x4x3/8, weld: 1/4 in, bolts: {diameter: 3/4 in, per_line: 3, pitch: 3 in}}
  - id: beam-end
    title: Beam's end
    notes: Double angles under shear and axial force.
    member: {shape: W18x50, steel: A992}
    loads: {Pu: 30 kip, Vu: 40 kip}
    beam_end:
      to: {shape: W14x90, steel: A992, from_end: 10 ft}
      angles: {shape: 2L4x4x1/2, steel: A572-50}
      bolts: {diameter: 3/4 in, grade: A325-N, per_line: 4, pitch: 3 in, gage: 5.5 in}
  - id: shear-tab
    title: Beam on a shear tab
    notes: A single plate, welded to a column.
    member: {shape: W18x50, steel: A992}
    loads: {Vu: 40 kip}
    beam_end:
      to: {shape: W14x90, steel: A992, from_end: 10 ft}
      tab: {thickness: 3/8 in, steel: A572-50}
      weld: 1/4 in
      bolts: {diameter: 3/4 in, grade: A325-N, per_line: 4, pitch: 3 in}
  - id: end-plate
    title: Beam with an end plate
    notes: A plate welded to the web, and bolted to a column.
    member: {shape: W18x50, steel: A992}
    loads: {Vu: 40 kip}
    beam_end:
      to: {shape: W14x90, steel: A992, from_end: 10 ft}
      end_plate: {thickness: 3/8 in, steel: A572-50}
      weld: 1/4 in
      bolts: {diameter: 3/4 in, grade: A325-N, per_line: 4, pitch: 3 in, gage: 5.5 in}
  - id: coped-beam
    title: Coped beam on a girder
    notes: Double angles on the girder's web.
    member: {shape: W18x50, steel: A992}
    loads: {Vu: 40 kip}
    beam_end:
      to: {shape: W21x62, steel: A992, face: web, from_end: 10 ft}
      angles: *clips
      cope: {top: 2 in, length: 4 in}
      bolts: {diameter: 3/4 in, grade: A325-N, per_line: 4, pitch: 3 in, gage: 5.5 in}
  - id: ocbf-brace
    title: OCBF brace
    notes: To AISC 341. Its connection takes the overstrength.
    seismic: {system: OCBF}
    member: {shape: HSS5x5x3/8, steel: A500-C, length: 14.5 ft, clear_length: 11 ft, connected: slotted}
    loads: {E: 40 kip}
    welds: *welds
    gusset: {thickness: 1/2 in, steel: A572-50}
    corner:
      angle: 42 deg
      start: 21 in
      beam: {shape: W21x62, steel: A992}
      column: {shape: W10x49, steel: A992, face: flange, from_end: 12 ft}
      to_beam: {from: 1 in, length: 15 in, weld: 1/4 in}
      to_column: {from: 1 in, length: 11 in, weld: 1/4 in}
  - id: scbf-brace
    title: SCBF brace
    notes: To AISC 341, with cover plates and a hinge zone. Its connection takes the expected strengths.
    seismic: {system: SCBF}
    member: {shape: HSS5.500x0.258, steel: A500-C, length: 19 ft, clear_length: 14.5 ft, connected: slotted}
    loads: {E: 40 kip}
    welds: {size: 1/4 in, length: 13 in}
    reinforcement: {shape: 2PL3/8x2-1/2 in, steel: A572-50, weld: 3/16 in, length: 7 in}
    gusset: {thickness: 1/2 in, steel: A572-50}
    corner:
      angle: 45 deg
      start: 27 in
      beam: {shape: W24x104, steel: A992}
      column: {shape: W12x96, steel: A992, face: flange, from_end: 12 ft}
      to_beam: {from: 1 in, length: 18 in, weld: 3/8 in}
      to_column: {from: 1 in, length: 12 in, weld: 3/8 in}
  - {id: left, member: *brace, loads: &dead {D: 20 kip}, welds: *welds}
  - {id: right, member: *brace, loads: *dead, welds: *welds}
  - {id: web-1, member: &web {shape: 2L2-1/2x2-1/2x1/4, steel: A572-50}, loads: *dead, welds: &short {size: 3/16 in, length: 4 in}}
  - {id: web-2, member: *web, loads: *dead, welds: *short}
  - {id: web-3, member: *web, loads: *dead, welds: *short}
  - {id: web-4, member: *web, loads: *dead, welds: *short}
joints:
  - id: chevron
    title: Chevron joint
    notes: One gusset for braces that the job already has.
    support: {shape: W16x31, steel: A992, from_end: 14.5 ft, length: 44 in, weld: 3/16 in, drawn: below}
    gusset: {thickness: 3/8 in, steel: A572-50, height: 12 in}
    members: {left: {angle: 138 deg, start: 17.5 in}, right: {angle: 42 deg, start: 17.5 in}}
  - id: gusset-joint
    title: Truss joint on a gusset
    notes: A plate on a W chord, for webs that the job already has.
    support: {shape: W8x31, steel: A992, from_end: 10 ft, length: 20 in, weld: 1/4 in, offset: -4 in}
    gusset: {thickness: 3/8 in, steel: A572-50, height: 8 in}
    members: {web-3: {angle: 90 deg, start: 5 in}, web-4: {angle: 40 deg, start: 10 in}}
  - id: truss-joint
    title: Truss joint
    notes: A tee's stem, for webs that the job already has.
    support: {shape: WT9x25, steel: A992, face: stem}
    members: {web-1: 90 deg, web-2: 40 deg}
