# An entrance canopy: rods from the column to the beam, welded ends, HSS, pins, a link and a tee hanger.
project:
  name: Sample entrance canopy
  number: 26-131
  client: Client name
  location: City, State
  firm: {name: Firm name, address: "Street address, City, State"}
  revisions:
    - {id: A, date: 2026-12-14, description: For the engineer of record's review}
code: AISC 360-22
method: both
units: US
letter:
  to: Engineer of record
  forces: Structural drawings S-201 and S-202, revision 2
  shop_drawings: E-1 to E-4

defaults:
  gusset: {thickness: 1/2 in, steel: A572-50}

connections:
  - id: W-1
    title: Angle tie
    drawing: 1/E-1
    member: {shape: L4x3x3/8, steel: A572-50, length: 12 ft, connected: long leg}
    loads: {D: 14 kip, L: 28 kip}
    welds: {size: 1/4 in, length: [7 in, 3 in], transverse: true}
    erection_bolts: {diameter: 5/8 in, per_line: 1, end: 1.5 in}
    gusset: {thickness: 3/8 in, width: 10 in}

  - id: W-2
    title: Flat bar strap
    drawing: 2/E-1
    member: {shape: PL1/2x5, steel: A572-50}
    loads: {D: 18 kip, L: 32 kip}
    welds: {size: 5/16 in, length: 8 in}
    gusset: {}

  - id: W-3
    title: Tee chord
    drawing: 3/E-1
    member: {shape: WT6x20, steel: A992, length: 22 ft, connected: flange}
    loads: {D: 35 kip, L: 100 kip}
    welds: {size: 5/16 in, length: 16 in}
    gusset: {width: 16 in}

  - id: W-4
    title: Butt-welded tie plate
    drawing: 4/E-1
    member: {shape: PL3/4x6, steel: A572-50}
    loads: {D: 25 kip, L: 35 kip}
    welds: {type: PJP, throat: 1/2 in}
    gusset: {thickness: 3/4 in}

  - id: HS-1
    title: Slotted tube with cover plates
    drawing: 1/E-2
    member: {shape: HSS6x4x3/8, steel: A500-C, length: 24 ft, connected: slotted}
    loads: {D: 40 kip, L: 105 kip}
    welds: {size: 1/4 in, length: 16 in}
    reinforcement: {shape: 2PL5/16x3, steel: A572-50, weld: 3/16 in, length: 6 in}
    gusset: {width: 16 in}

  - id: HS-2
    title: Round backstay
    drawing: 2/E-2
    member: {shape: HSS4.000x0.250, steel: A1085, length: 18 ft}
    loads: {D: 18 kip, S: 48 kip}
    welds: {size: 3/16 in, length: 7 in}
    gusset: {thickness: 3/8 in}

  - id: HS-3
    title: Tube with side plates
    drawing: 3/E-2
    member: {shape: HSS5x5x1/4, steel: A500-C, length: 20 ft, connected: side plates}
    loads: {D: 25 kip, L: 55 kip}
    welds: {size: 1/4 in, length: 9 in}
    gusset: {thickness: 3/8 in, width: 7 in}

  - id: HS-4
    title: Tube strut on a bolted tongue
    drawing: 4/E-2
    member: {shape: HSS4x4x1/4, steel: A500-C, length: 11 ft}
    loads: {D: 4 kip, W: 30 kip}
    welds: {size: 3/16 in, length: 5 in}
    link:
      shape: PL5/8x6
      steel: A572-50
      unbraced: 2.5 in
      K: 1.2
      bolts: {diameter: 3/4 in, grade: A325-N, per_line: 2, pitch: 3 in, end: 1.5 in, gage: 3 in}
    gusset: {thickness: 5/8 in, width: 8 in, unbraced: 3 in, K: 1.2}

  - id: P-1
    title: Pinned link
    drawing: 1/E-3
    member: {shape: PL1/2x4-1/4, steel: A572-50}
    loads: {D: 4 kip, L: 12 kip}
    pin: {diameter: 1 in, hole: 1-1/32 in, clear_end: 2.25 in, steel: F1554-55}
    gusset: {thickness: 3/8 in, width: 4.5 in, count: 2}

  - id: P-2
    title: Eyebar
    drawing: 2/E-3
    member: {shape: PL5/8x3, steel: A572-50}
    loads: {D: 25 kip, L: 15 kip}
    pin: {diameter: 3 in, hole: 3-1/32 in, steel: A36}
    gusset: {width: 7 in, end: 4 in, count: 2}
    eyebar: {head: 7.5 in, radius: 8 in}

  - id: R-1
    title: Hanger rod, at the column
    drawing: 3/E-3
    member: &rod {shape: ROD1-1/4, steel: F1554-55, length: 14 ft}
    loads: &rod-loads {D: 9 kip, S: 18 kip, W: -5 kip, one_way: [W]}
    turnbuckle: {}
    clevis: {size: 3}
    pin: &pin {diameter: 1-1/2 in, steel: F1554-55}
    gusset: &lug {thickness: 3/4 in, width: 6.5 in, end: 3.75 in}
    support: {shape: HSS8x8x1/2, steel: A500-C, utilization: 0.35, angle: 125 deg, length: 10 in, weld: 1/4 in, from_end: 18 in, start: 7.5 in,
              drawn: right}

  - id: R-2
    title: Hanger rod, at the beam
    drawing: 4/E-3
    member: *rod
    loads: *rod-loads
    turnbuckle: {}
    clevis: {size: 3}
    pin: *pin
    gusset: *lug
    support: {shape: W10x22, steel: A992, angle: 35 deg, length: 11 in, weld: 1/4 in, from_end: 2 ft, start: 13 in}

  - id: R-3
    title: Roof tie rod
    drawing: 5/E-3
    member: {shape: ROD1-1/4, steel: A36, length: 16 ft, compression: tension only}
    loads: {W: 16 kip}
    welds: {type: flare bevel, length: 5 in}
    turnbuckle: {}
    gusset: {thickness: 3/8 in, width: 6 in}

  - id: TH-1
    title: Tee hanger
    drawing: 1/E-4
    member: {shape: 2L3x3x5/16, steel: A572-50, length: 9 ft, connectors: 3 ft}
    loads: {D: 13.5 kip, L: 40 kip}
    welds: {size: 1/4 in, length: 5 in}
    hanger:
      shape: WT8x28.5
      steel: A992
      length: 8 in
      bolts: {diameter: 3/4 in, grade: A325-N, per_line: 2, pitch: 4.5 in, gage: 4 in}
      support: {shape: W16x67, steel: A992, from_end: 5 ft}
