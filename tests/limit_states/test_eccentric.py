import pytest

from calcs.limit_states import eccentric
from tests.limit_states.cases import without_a_value, worked

CASES = [
    worked(eccentric.group_eccentricity, 1.25, y_g=3, y_P=1.75),  # 3 − 1.75
    worked(eccentric.group_eccentricity, 0.75, y_g=1, y_P=1.75),  # 1.75 − 1
    worked(eccentric.section_eccentricity, 1.5, w_1=2, w_2=6, y_P=0.5),  # From −2 to 6, its middle is at 2
    worked(eccentric.section_eccentricity, 2.5, w_1=6, w_2=2, y_P=0.5),  # From −6 to 2, its middle is at −2
    worked(eccentric.deformation, 0.255, Delta_c=0.34, r=3, r_c=4),  # 0.75 × 0.34
    worked(eccentric.bolt_force, 72.6313, r_n=74, k=10, Delta=0.34),  # 74 × (1 − e^-3.4)^0.55
    worked(eccentric.bolt_force, 11.9738, r_n=20, k=10, Delta=0.05),  # 20 × (1 − e^-0.5)^0.55
    worked(eccentric.fracture_deformation, 0.0425, theta=0, w=0.25),  # 0.17 × 0.25
    worked(eccentric.fracture_deformation, 0.026459, theta=30, w=0.25),  # 1.087 × 0.25/36^0.65
    worked(eccentric.peak_deformation, 0.0172361, theta=30, w=0.25),  # 0.209 × 0.25/32^0.32
    worked(eccentric.segment_force, 13.6205, R_0=10, k_ds=1.5, Delta=0.01, Delta_m=0.02),  # 15 × (0.5 × 1.45)^0.3
    worked(eccentric.group_coefficient, 3.75, M=600, a=8, R_0=20),  # 75/20
    worked(eccentric.eccentric_strength, 150, n=2, C=3.75, R_0=20),  # 2 × 75
    # (0.6 × 65 × 0.25)/(2 × 0.6 × 70 × 0.177)
    worked(eccentric.base_metal_share, 0.655771, F_u=65, t=0.25, m=2, F_EXX=70, t_e=0.177),
    # The base metal is stronger than the welds
    worked(eccentric.base_metal_share, 1, F_u=65, t=0.5, m=2, F_EXX=70, t_e=0.177),
    worked(eccentric.within_base_metal, 120, k_BM=0.8, R_1=150),  # 0.8 × 150
    # Two lines 5 in apart, d(3b² + d²)/6: 6 × (3 × 5² + 6²)/6
    worked(eccentric.polar_inertia, 111, welds=[(6, 2.5), (6, 2.5)]),
    # Direct over peak: (1/12)/√((1/12 + 3/84)² + (4.5/84)²)
    worked(eccentric.elastic_coefficient, 0.638345, e=1.5, L=12, c_x=3, c_y=2, I_p=84),
    worked(eccentric.reduced_strength, 32, C=0.64, R_0=50),  # 0.64 × 50
    # 100 kip gives M/Mp + (P/Py)² = 300/400 + (100/200)² = 1
    worked(eccentric.eccentric_yielding, 100, F_y=50, A_g=4, e=3, b=8),
]


@pytest.mark.parametrize("case", CASES, ids=str)
def test_value(case):
    assert case.found() == case.expected


def test_every_branch_has_a_value():
    assert without_a_value(eccentric, CASES) == []
