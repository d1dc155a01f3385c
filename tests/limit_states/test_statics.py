import pytest

from calcs.limit_states import statics
from tests.limit_states.cases import published, without_a_value, worked

CASES = [
    worked(statics.along_edge, 70, members=[(100, 60), (-40, 120)]),  # 50 + 20
    worked(statics.across_edge, 30, members=[(100, 30), (-40, 150)]),  # 50 − 20
    worked(statics.edge_moment, 260, members=[(100, 30, 4), (-40, 150, -3)]),  # 50 × 4 + 20 × 3
    worked(statics.behind_the_stem, -1.55, t_f=0.57, y_w=2.12),  # A WT9×25: 0.57 − 2.12
    worked(statics.crossing, 14, x_0=2, e=9, gamma=36.869898),  # A slope of 3 in 4: 2 + 9 × 4/3
    worked(statics.opposite_force, 40, F=-40),  # The sign is dropped
    worked(statics.opposite_moment, 300, M=-300),  # The sign is dropped
    worked(statics.resultant, 130, V=120, N=50),  # √(120² + 50²)
    published(statics.force_sum, 167, forces=[(1, 269), (-1, 102)]),  # DG29 5.3
    worked(statics.moment_sum, 130, forces=[(10, 4), (-5, 2)], couples=[100]),  # 40 − 10 + 100
    worked(statics.edge_middle, 17.5, l_0=1.75, L=31.5),  # 1.75 + 15.75
    worked(statics.from_column, 55, gamma=35),  # 90 − 35
    published(statics.ideal_alpha, 17.5, beta=12, e_b=10.7, e_c=7, theta=47.2),  # DG29 5.1
    # The β that minimizes ((α − 20)/20)² + ((β − 9)/9)², where α = 15 + (β − 9) × 4/3, found numerically
    worked(statics.shared_beta, 9.99265, alpha_bar=20, beta_bar=9, alpha_0=15, theta=53.130102),
    published(statics.uniform_radius, 33.4, alpha=17.5, beta=12, e_b=10.7, e_c=7),  # DG29 5.1
    published(statics.uniform_force, 440, a=17.5, r=33.4, P=840),  # DG29 5.1
    published(statics.work_point_offset, 3.09, e_b=10.7, e_c=7, x=0, y=0, theta=47.2),  # DG29 5.2
    worked(statics.work_point_offset, 4.2, e_b=10, e_c=7, x=2, y=1, theta=53.130102),  # 9 × 0.8 − 5 × 0.6
    published(statics.beam_share, 0.384, Z_b=196, Z_c=157),  # DG29 5.2
    published(statics.added_horizontal, 70.6, eta=0.384, P=840, e=3.09, beta=12, e_b=10.7),  # DG29 5.2
    published(statics.added_vertical, 100, P=840, e=3.09, H_prime=70.6, alpha=17.5, beta=12),  # DG29 5.2
    published(statics.edge_couple, -123, N=50.5, alpha=9.07, alpha_bar=11.5),  # DG29 5.4, which prints its magnitude
    published(statics.shifted_couple, 1790, M_0=0, Delta__V=102, alpha_bar=17.5),  # DG29 5.3
    worked(statics.shifted_couple, 200, M_0=-100, Delta__V=20, alpha_bar=15),  # 300 − 100
    worked(statics.lever, 24.5, e=7, a=17.5),  # 7 + 17.5
    worked(statics.section_normal, 30, V_1=90, V=120),  # Half of the edge takes half of V: 90 − 60
    # That half takes N/L + 4M/L² on 20 in: 100 − (1 + 1.5) × 20
    worked(statics.section_shear, 50, N_1=100, N=40, M=600, L=40),
    # About mid-height, with 60 kip along that half and 50 kip across it: 900 + (90 − 60) × 8 − 50 × 10
    worked(statics.section_moment, 640, M_1=900, V_1=90, V=120, N=40, M=600, L=40, h=16),
    worked(statics.chevron_shear, 62, M=600, L=40, N=40, V_0=12),  # (1 + 1.5) × 20 + 12
    worked(statics.equivalent_force, 100, N=40, M=600, L=40),  # N/L + 4M/L² on the whole edge: (1 + 1.5) × 40
    worked(statics.relieved_force, 20, N=40, M=600, L=40),  # (1.5 − 1) × 40
]


@pytest.mark.parametrize("case", CASES, ids=str)
def test_value(case):
    assert case.found() == case.expected


def test_every_branch_has_a_value():
    assert without_a_value(statics, CASES) == []
