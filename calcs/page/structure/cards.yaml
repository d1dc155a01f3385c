# The structures of the page's gallery. The notes of each are its caption. None has a load, or a spacing that would scale one.
project: {name: Gallery}
code: AISC 360-22
details:
  Tension only:
    member: {shape: L6x6x5/16, steel: A572-50, compression: tension only}
    bolts: {diameter: 3/4 in, grade: A325-N, per_line: 3, pitch: 3 in, end: 1.5 in}
    gusset: {thickness: 3/8 in, steel: A572-50}
    corner:
      start: 23 in
      to_beam: {from: 1 in, length: 14 in, weld: 3/16 in}
      to_column: {from: 1 in, length: 10 in, weld: 3/16 in}
    base:
      start: 13 in
      to_column: {from: 1/2 in, length: 10 in, weld: 3/16 in}
      to_plate: {from: 1/2 in, length: 5 in, weld: 3/16 in}
      plate: {thickness: 3/4 in, length: 22 in, width: 14 in, steel: A572-50, weld: 3/16 in}
      rods: {diameter: 1 in, steel: F1554-55, spacing: [16 in, 9 in], washers: welded}
      concrete: {fc: 4 ksi}
  Diagonal:
    member: {shape: HSS6x6x3/8, steel: A500-C, connected: slotted}
    welds: {size: 1/4 in, length: 8 in}
    gusset: {thickness: 1/2 in, steel: A572-50}
    corner:
      start: 27 in
      to_beam: {from: 1 in, length: 20 in, weld: 1/4 in}
      to_column: {from: 1 in, length: 10 in, weld: 1/4 in}
    base: &base
      start: 15 in
      to_column: {from: 1/2 in, length: 14 in, weld: 1/4 in}
      to_plate: {from: 1/2 in, length: 7 in, weld: 1/4 in}
      plate: {thickness: 1-1/2 in, length: 25 in, width: 16 in, steel: A572-50, weld: 5/16 in}
      rods: {diameter: 1-1/4 in, steel: F1554-55, spacing: [18 in, 11 in], washers: welded}
      concrete: {fc: 4 ksi}
  Chevron:
    member: {shape: HSS5x5x3/8, steel: A500-C, connected: slotted}
    welds: {size: 1/4 in, length: 8 in}
    gusset: {thickness: 1/2 in, steel: A572-50}
    base: *base
  Special:
    member: {shape: HSS6.000x0.312, steel: A500-C, connected: slotted}
    welds: {size: 1/4 in, length: 16 in}
    reinforcement: {shape: 2PL5/16x3 in, steel: A572-50, weld: 3/16 in, length: 11 in}
    gusset: {thickness: 1/2 in, steel: A572-50}
    base:
      start: 22 in
      to_column: {from: 1 in, length: 23 in, weld: 3/8 in}
      to_plate: {from: 1 in, length: 11 in, weld: 3/8 in}
      plate: {thickness: 2-1/4 in, length: 34 in, width: 22 in, steel: A572-50, weld: 3/4 in, offset: 3 in}
      rods: {diameter: 2 in, steel: F1554-55, spacing: [27 in, 14 in]}
      concrete: {fc: 5 ksi}
      shear: {lug: {thickness: 2-1/2 in, width: 20 in, embedment: 4 in, weld: 3/4 in}}
structures:
  - id: pratt
    title: Pratt truss
    notes: Tee chords, with welded double angles on their stems. The diagonals fall toward midspan.
    truss: {type: pratt, span: 60 ft, depth: 6 ft, panels: 8}
    members: &tees
      top: {member: {shape: WT9x25, steel: A992}}
      bottom: {member: {shape: WT9x25, steel: A992}}
      webs:
        member: {shape: 2L2-1/2x2-1/2x5/16, steel: A572-50, connectors: 24 in, connector_type: welded}
        welds: {size: 3/16 in, length: 4 in}
    # A stem is extended only where the welds would not fit on it.
    joints: &extended {all: {gusset: {thickness: 3/8 in, steel: A572-50}}}
  - id: howe
    title: Howe truss
    notes: Tee chords and double angles. The diagonals rise toward midspan.
    truss: {type: howe, span: 48 ft, depth: 6 ft, panels: 8}
    members: *tees
    joints: *extended
  - id: warren
    title: Warren truss
    notes: Tee chords and double angles, with no verticals.
    truss: {type: warren, span: 50 ft, depth: 5 ft, panels: 5}
    members: *tees
    joints: *extended
  - id: fink
    title: Fink truss
    notes: A pitched roof. Its tee chords are welded to each other at the heels.
    truss: {type: fink, span: 36 ft, depth: 8 ft, panels: 3}
    members: *tees
    joints: *extended
  - id: pitched
    title: Pitched Pratt truss
    notes: A ridge at midspan, and a depth at the ends.
    truss: {type: pratt, span: 60 ft, depth: 8 ft, end_depth: 5 ft, panels: 8}
    members: *tees
    joints: *extended
  - id: gussets
    title: Truss with gussets
    notes: W chords, with bolted double angles on a gusset at each joint.
    truss: {type: pratt, span: 80 ft, depth: 10 ft, panels: 8}
    members:
      top: {member: {shape: W8x31, steel: A992}}
      bottom: {member: {shape: W8x31, steel: A992}}
      webs:
        member: {shape: 2L4x4x5/16, steel: A572-50, connectors: 36 in, connector_type: welded}
        bolts: {diameter: 3/4 in, grade: A325-N, per_line: 4, pitch: 3 in, end: 1.5 in, pretensioned: true}
    joints: {all: {gusset: {thickness: 1/2 in, steel: A572-50}}}
  - id: x-braced
    title: X-braced bay
    notes: Tension-only angles, with corners, bases and the beam's ends. The deck holds the tops of the columns.
    nodes: &bay {A: [0 ft, 0 ft], B: [24 ft, 0 ft], C: [0 ft, 16 ft], D: [24 ft, 16 ft]}
    supports: &pins {A: pin, B: pin}
    bracing: [C, D]
    members:
      C1: {from: A, to: C, member: {shape: W10x33, steel: A992}, ends: {C: by others}}
      C2: {from: B, to: D, member: {shape: W10x33, steel: A992}, ends: {D: by others}}
      B1: &beam
        from: C
        to: D
        member: {shape: W16x50, steel: A992}
        beam_end: &clips
          angles: {shape: 2L4x4x1/2, steel: A572-50}
          bolts: {diameter: 3/4 in, grade: A325-N, per_line: 4, pitch: 3 in, gage: 5.5 in}
      X1: {from: A, to: D, detail: Tension only}
      X2: {from: B, to: C, detail: Tension only}
  - id: diagonal
    title: Bay with one diagonal
    notes: A slotted HSS from a base to a corner. The deck holds the tops of the columns.
    nodes: *bay
    supports: *pins
    bracing: [C, D]
    members: &one-diagonal
      C1: &left {from: A, to: C, member: {shape: W10x49, steel: A992}, ends: {C: by others}}
      C2: {from: B, to: D, member: {shape: W10x49, steel: A992}, ends: by others}
      B1: *beam
      X1: {from: A, to: D, detail: Diagonal}
  - id: chevron-bay
    title: Chevron bay
    notes: Two slotted HSS from the bases to one gusset under the beam. The deck holds the beam's ends and its middle.
    nodes: &vee {A: [0 ft, 0 ft], B: [27 ft, 0 ft], C: [0 ft, 13.5 ft], M: [13.5 ft, 13.5 ft], D: [27 ft, 13.5 ft]}
    supports: *pins
    bracing: [C, M, D]
    members:
      C1: *left
      C2: {from: B, to: D, member: {shape: W10x49, steel: A992}, ends: {D: by others}}
      B1: {through: [C, M, D], member: {shape: W16x50, steel: A992}, beam_end: *clips}
      X1: {from: A, to: M, detail: Chevron}
      X2: {from: B, to: M, detail: Chevron}
  - id: ocbf
    title: OCBF bay
    notes: One diagonal, to AISC 341. Its connections take the overstrength.
    seismic: {system: OCBF}
    nodes: *bay
    supports: *pins
    bracing: [C, D]
    members: *one-diagonal
  - id: scbf
    title: SCBF bay
    notes: A chevron to AISC 341, with cover plates and hinge zones. Its connections take the expected strengths.
    seismic: {system: SCBF}
    nodes: *vee
    supports: *pins
    bracing: [C, M, D]
    members:
      C1: {from: A, to: C, member: {shape: W12x136, steel: A992}, ends: {C: by others}}
      C2: {from: B, to: D, member: {shape: W12x136, steel: A992}, ends: {D: by others}}
      B1: {through: [C, M, D], member: {shape: W24x162, steel: A992}, beam_end: *clips}
      X1: {from: A, to: M, detail: Special}
      X2: {from: B, to: M, detail: Special}
  - id: by-nodes
    title: Any structure, by its nodes
    notes: A triangle to add nodes and members to. Its apex is held, and its ends are by others.
    nodes: {A: [0 ft, 0 ft], B: [12 ft, 0 ft], C: [6 ft, 8 ft]}
    supports: {A: pin, B: roller}
    bracing: [C]
    members:
      AB: {from: A, to: B, member: &tube {shape: HSS4x4x1/4, steel: A500-C}, ends: by others}
      AC: {from: A, to: C, member: *tube, ends: by others}
      BC: {from: B, to: C, member: *tube, ends: by others}
