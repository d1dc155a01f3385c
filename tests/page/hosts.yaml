# Connections for the fields that no card of the gallery has.
project: {name: Hosts}
code: AISC 360-22
connections:
  - id: two-lines
    member: {shape: L6x6x1/2, steel: A36, length: 12 ft, single_angle: planar}
    loads: {D: 10 kip, W: 5 kip, E: 5 kip}
    bolts: {diameter: 3/4 in, per_line: 4, pitch: 3 in, end: 1.5 in, gage: [2.25 in, 2.5 in], filler: {thickness: 1/4 in}}
    gusset: {thickness: 1/2 in, steel: A36}
  - id: both-legs
    member: {shape: L6x6x1/2, steel: A36, connected: both legs}
    bolts: {diameter: 3/4 in, per_line: 4, pitch: 3 in, end: 1.5 in, long_leg: {gage: [2.25 in, 2.5 in]}}
    gusset: {thickness: 1/2 in, steel: A36, long_leg: {thickness: 1/2 in}}
  - id: spliced-legs
    member: {shape: L6x6x1/2, steel: A36, connected: both legs}
    bolts: {diameter: 3/4 in, per_line: 4, pitch: 3 in, end: 1.5 in}
    splice: {thickness: 1/2 in, steel: A36, width: 5 in, long_leg: {thickness: 1/2 in}}
  - id: irregular-leg
    member: {shape: L6x6x1/2, steel: A36, connected: both legs}
    bolts: {diameter: 3/4 in, per_line: 4, pitch: 3 in, end: 1.5 in, long_leg: {at: [[1.5 in, 3 in], [5 in, 3 in]]}}
  - id: irregular
    member: {shape: L4x4x1/2, steel: A36}
    bolts: {diameter: 3/4 in, at: [[1.5 in, 2 in], [5 in, 2 in]], slip: class A}
  - id: allowable
    method: ASD
    member: {shape: W10x45, steel: A992, length: 14 ft, continuous: true, flange_holes: {count: 2, diameter: 1 in}}
    loads: {Pa: 10 kip, Max: 10 kip-ft, transverse: {ASD: 1 kip/ft}}
  - id: combined
    member: {shape: W10x45, steel: A992, length: 14 ft, continuous: true, self_weight: true}
    loads: {Pu: 10 kip, transverse: {LRFD: 1 kip/ft}}
  - id: by-case
    member: {shape: W10x45, steel: A992, length: 14 ft, continuous: true}
    loads: {D: 10 kip, transverse: {D: 1 kip/ft}}
  - id: pipe
    member: {shape: Pipe6STD, steel: A53-B}
    welds: {size: 3/16 in, length: 8 in}
    erection_bolts: {diameter: 3/4 in, per_line: 1, end: 3 in}
    gusset: {thickness: 1/2 in, steel: A36}
  - id: erected
    member: {shape: L6x6x1/2, steel: A36}
    welds: {size: 1/4 in, length: 14 in}
    erection_bolts: {diameter: 3/4 in, per_line: 2, pitch: 3 in, end: 1.5 in, gage: [2.25 in, 2.5 in], filler: {thickness: 1/4 in}}
  - id: erected-legs
    member: &legs {shape: L6x6x1/2, steel: A36, connected: both legs}
    welds: {size: 1/4 in, length: 14 in}
    erection_bolts: {diameter: 3/4 in, per_line: 2, pitch: 3 in, end: 1.5 in, long_leg: {gage: [2.25 in, 2.5 in]}}
  - id: erected-irregular-leg
    member: *legs
    welds: {size: 1/4 in, length: 14 in}
    erection_bolts: {diameter: 3/4 in, per_line: 2, pitch: 3 in, end: 1.5 in, long_leg: {at: [[2 in, 3 in]]}}
  - id: erected-irregular
    member: {shape: L6x6x1/2, steel: A36}
    welds: {size: 1/4 in, length: 14 in}
    erection_bolts: {diameter: 3/4 in, at: [[2 in, 3 in]]}
  - id: bolted-link
    member: &tube {shape: HSS5x5x1/4, steel: A500-C, length: 14 ft}
    welds: &welds {size: 3/16 in, length: 8 in}
    link: {shape: PL5/8x8 in, steel: A36, bolts: {diameter: 3/4 in, per_line: 3, pitch: 3 in, end: 1.5 in, gage: 3 in, filler: {thickness: 1/4 in}}}
    gusset: &gusset {thickness: 1/2 in, steel: A572-50}
  - id: irregular-link
    member: *tube
    welds: *welds
    link: {shape: PL5/8x8 in, steel: A36, bolts: {diameter: 3/4 in, at: [[1.5 in, 4 in], [5 in, 4 in]]}}
    gusset: *gusset
  - id: covered
    member: *tube
    welds: *welds
    reinforcement: {shape: 2PL3/8x3 in, steel: A572-50, weld: 3/16 in, length: 7 in}
    gusset: *gusset
  - id: welded-link
    member: *tube
    welds: *welds
    link: {shape: PL5/8x8 in, steel: A36, welds: {size: 1/4 in, length: 9 in}}
    gusset: *gusset
  - id: doubled
    member: *tube
    loads: &pull {Pu: 40 kip}
    welds: *welds
    gusset: *gusset
    support:
      {shape: W18x50, steel: A992, angle: 45 deg, length: 20 in, weld: 1/4 in, from_end: 6 ft, doubler: {thickness: 3/8 in, weld: 1/4 in}}
  - id: clipped-corner
    member: *tube
    loads: *pull
    welds: *welds
    gusset: *gusset
    corner:
      angle: 42 deg
      beam: {shape: W21x62, steel: A992}
      column: {shape: W14x90, steel: A992, from_end: 12 ft}
      to_beam: {from: 1 in, length: 15 in, weld: 1/4 in}
      to_column: {from: 1 in, weld: 1/4 in, angles: 2L4x4x3/8, bolts: &three {diameter: 3/4 in, per_line: 3, pitch: 3 in}}
      beam_end: {weld: 1/4 in, end_plate: 3/8 in, bolts: *three}
  - id: tabbed-corner
    member: *tube
    loads: *pull
    welds: *welds
    gusset: *gusset
    corner:
      angle: 42 deg
      beam: {shape: W21x62, steel: A992}
      column: {shape: W14x90, steel: A992, from_end: 12 ft}
      to_beam: {from: 1 in, length: 15 in, weld: 1/4 in}
      to_column: {from: 1 in, weld: 1/4 in, tab: 3/8 in, bolts: *three}
      beam_end: {weld: 1/4 in, tab: 3/8 in, bolts: *three}
  - id: reinforced-corner
    member: *tube
    loads: *pull
    welds: *welds
    gusset: *gusset
    corner:
      angle: 42 deg
      beam:
        shape: W21x62
        steel: A992
        stiffeners: &stiffeners {thickness: 3/8 in, width: 3 in, weld: 1/4 in}
        doubler: &doubler {thickness: 3/8 in, weld: 1/4 in}
      column: &reinforced {shape: W14x90, steel: A992, from_end: 12 ft, stiffeners: *stiffeners, doubler: *doubler}
      to_beam: {from: 1 in, length: 15 in, weld: 1/4 in}
      to_column: {from: 1 in, weld: 1/4 in, end_plate: 1/2 in, bolts: *three}
      beam_end: {angles: 2L4x4x3/8, bolts: *three}
  - id: reinforced-beam-end
    member: {shape: W18x50, steel: A992}
    loads: {Pu: 20 kip, Vu: 20 kip}
    beam_end: {to: *reinforced, end_plate: 3/8 in, weld: 1/4 in, bolts: *three}
  - id: reinforced-hanger
    member: {shape: 2L3x3x3/8, steel: A36}
    loads: *pull
    welds: {size: 1/4 in, length: 5 in}
    hanger: {shape: WT8x28.5, steel: A992, length: 8 in, bolts: {diameter: 3/4 in, per_line: 2, pitch: 4.5 in, gage: 4 in}, support: *reinforced}
  - id: tabbed-horizontal
    member: {shape: L4x4x3/8, steel: A36, length: 12 ft}
    loads: *pull
    bolts: {diameter: 3/4 in, per_line: 3, pitch: 3 in, end: 1.5 in}
    gusset: *gusset
    horizontal: {angle: 45 deg, start: 15 in, beams: [{shape: W18x35, steel: A992, tab: 3/8 in, weld: 1/4 in, bolts: *three}]}
  - id: around-a-column
    member: {shape: L4x4x3/8, steel: A36, length: 12 ft}
    loads: *pull
    bolts: {diameter: 3/4 in, per_line: 3, pitch: 3 in, end: 1.5 in}
    gusset: *gusset
    horizontal:
      angle: 45 deg
      start: 15 in
      cutout: [7 in, 7 in]
      column: W10x49
      beams: [&clipped {shape: W18x35, steel: A992, from: 9 in, angles: 2L4x4x3/8, weld: 1/4 in, bolts: *three}, *clipped]
  - id: tab
    member: {shape: W18x50, steel: A992}
    loads: {Vu: 20 kip}
    beam_end: {to: {shape: W14x90, steel: A992, from_end: 10 ft}, tab: 3/8 in, weld: 1/4 in, bolts: *three}
  - id: welded-clips
    member: {shape: W18x50, steel: A992}
    loads: {Vu: 20 kip}
    beam_end: {to: {shape: W14x90, steel: A992, from_end: 10 ft}, angles: 2L4x4x3/8, weld: 1/4 in, bolts: *three}
  - id: lug
    method: ASD
    member: *tube
    loads: {Pa: 30 kip}
    welds: *welds
    gusset: *gusset
    base:
      angle: 42 deg
      column: {shape: W10x49, steel: A992, stiffeners: *stiffeners, doubler: *doubler}
      to_column: {from: 1 in, length: 12 in, weld: 1/4 in}
      to_plate: {from: 1 in, length: 6 in, weld: 1/4 in}
      plate: {thickness: 1-1/2 in, length: 24 in, width: 14 in, steel: A572-50, weld: 5/16 in}
      rods: {diameter: 1-1/4 in, steel: F1554-55, at: [[8 in, 4 in], [8 in, -4 in], [-8 in, 4 in], [-8 in, -4 in]]}
      concrete: {fc: 4 ksi, pier: [36 in, 30 in]}
      shear: {lug: {thickness: 1 in, width: 8 in, embedment: 4 in, weld: 3/8 in}}
