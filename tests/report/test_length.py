"""How long the packages of the released samples are."""

from pathlib import Path

import pytest

import calcs as api
from tests.pdfs import labels

SAMPLES = Path(__file__).parents[1] / "releases" / "format-1-joints" / "samples"


@pytest.mark.parametrize("sample", ["braced-frame", "roof-truss"])
def test_a_released_sample_takes_forty_pages_or_fewer_at_full_detail(tmp_path, sample):
    assert len(labels(api.build(SAMPLES / sample, tmp_path / "out.pdf", detail="full"))) <= 40
