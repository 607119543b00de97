"""Recognizing a scanned page, with the optional `ocr` extra."""

from __future__ import annotations

from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from cctv_comply.files.problems import refusal
from cctv_comply.importing.readers.layout import Box

INSTALL = "install it with: pip install 'cctv-comply[ocr]'"
_PIXELS = 1_850  # along the longer side: enough for 7-point type on A4


def is_installed() -> bool:
    return all(find_spec(name) for name in ("rapidocr", "onnxruntime"))


@cache
def _engine() -> Any:
    try:
        import rapidocr

        engine = rapidocr.RapidOCR
    except ImportError as error:
        raise refusal(f"OCR cannot be loaded: {error}", hint=INSTALL) from None
    settings: dict[str, Any] = {"Global.log_level": "critical", "Global.use_cls": False}
    # Left to itself, rapidocr downloads a model that is missing. Given the paths, it never does.
    for stage in ("Det", "Cls", "Rec"):
        models = sorted(
            (Path(rapidocr.__file__).parent / "models").glob(f"*_{stage.lower()}*.onnx")
        )
        if not models:
            raise refusal("OCR cannot be loaded: rapidocr came without its models", hint=INSTALL)
        settings[f"{stage}.model_path"] = str(models[0])
    return engine(params=settings)


def recognize(page: Any) -> list[Box]:
    """The runs of text on a page of a PDF."""
    picture = page.render(scale=_PIXELS / max(*page.get_size(), 1)).to_numpy()
    found = _engine()(picture)
    if not getattr(found, "txts", None):
        return []
    boxes = []
    for corners, text in zip(found.boxes.tolist(), found.txts, strict=True):
        across, down = zip(*corners, strict=True)
        if text.strip():
            middle, height = sum(down) / len(down), max(down) - min(down)
            boxes.append(Box(text.strip(), min(across), max(across), middle, height))
    return boxes
