"""Where the bundled templates and fonts are."""

from __future__ import annotations

from pathlib import Path

PACKAGE = Path(__file__).parent
# A wheel carries the folder inside the package; a checkout has it beside.
TEMPLATES = (
    PACKAGE / "report_templates" if (PACKAGE / "report_templates").is_dir() else PACKAGE.parent / "report_templates"
)

# File, CSS family, weight, style. The family names are the product's own, so that no installed font stands in.
FACES = (
    ("SourceSans3-Regular.ttf", "CalcsText", 400, "normal"),
    ("SourceSans3-Semibold.ttf", "CalcsText", 700, "normal"),
    ("SourceSans3-It.ttf", "CalcsText", 400, "italic"),
    ("STIXTwoText-Regular.ttf", "CalcsMath", 400, "normal"),
    ("STIXTwoText-Bold.ttf", "CalcsMath", 700, "normal"),
    ("STIXTwoText-Italic.ttf", "CalcsMath", 400, "italic"),
    ("CalcsEquation.ttf", "CalcsEquation", 400, "normal"),
)
FONTS = tuple(TEMPLATES / "fonts" / face[0] for face in FACES)
EQUATION_FONT = len(FONTS) - 1
PAPER = {"letter": (612.0, 792.0), "A4": (595.28, 841.89)}  # points


def font_rules(urls: list[str]) -> str:
    """The CSS that names the fonts. Ligatures are turned off here: in a style, that has WeasyPrint leak at every line."""
    return "".join(
        f"@font-face{{font-family:{family};font-weight:{weight};font-style:{style};"
        f"font-feature-settings:'liga' 0;src:url({url})}}\n"
        for (_, family, weight, style), url in zip(FACES, urls, strict=True)
    )
