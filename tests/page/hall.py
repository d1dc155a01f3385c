"""A small job with typed connections, details, a schedule and a force table."""

PROJECT = """\
project: {name: Hall}
code: AISC 360-22
defaults:
  member: {steel: A36}
details:
  A:
    member: {length: 10 ft}
    bolts: {diameter: 3/4 in, grade: A325, per_line: 4, pitch: 3 in, end: 1.5 in}
    gusset: {thickness: 1/2 in, steel: A36}
  B:
    member: {shape: W8x31, continuous: true, length: 8 ft}
schedule: members.csv
forces: {file: forces.csv, columns: {id: Member, combination: Case, force: P}, tension: positive, unit: kip, LRFD: [C1, C2]}
connections:
  - id: OWN
    member: {shape: W10x49, continuous: true, length: 6 ft}
    loads: {Pu: 10 kip}
  - id: OF-B
    detail: B
    loads: {Pu: 10 kip}
"""
MEMBERS = """\
Mark,Detail,Shape,Length (ft),bolts.pitch,Pu (kip)
S-1,A,L4x4x3/8,10,3 in,20
S-2,A,L4x4x1/2,12,3 in,25
S-3,A,L4x4x3/8,10,3 in,
S-4,A,L4x4x3/8,10,3 in,
"""
FORCES = "Member,Case,P\nS-3,C1,20\nS-3,C2,15\nS-4,C1,22\nS-4,C2,12\n"
