"""The pictures that an author names in a passage, as `![Caption](map.png)` on a line of its own."""

import io
import re
import warnings
from pathlib import Path

from PIL import Image, ImageOps

from cdmrules.common import limits
from cdmrules.common.files import read_bytes
from cdmrules.common.problems import Place, Refusal
from cdmrules.common.text import excerpt

# An address, or a path on another machine, is never opened.
NAMED = re.compile(r"^ {0,3}!\[([^\]\n]*)\]\(<?(?![a-zA-Z][\w+.-]+:|[/\\]{2})([^\n<>]+?)>?\) *$", re.M)
_FORMATS = ("PNG", "JPEG", "GIF", "BMP", "TIFF")
_LONGEST_SIDE = 2400  # pixels, which is more than a page can show


def content_of(path: Path, place: Place) -> bytes:
    """Drawn anew, so that only the picture itself goes into the document, and not where it was taken."""
    try:
        with warnings.catch_warnings(action="error", category=Image.DecompressionBombWarning):
            image = Image.open(io.BytesIO(read_bytes(path, limits.PICTURE_BYTES, place)), formats=_FORMATS)
            is_photo = image.format == "JPEG"
            upright = (ImageOps.exif_transpose(image) or image).convert("RGB" if is_photo else "RGBA")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError, Image.DecompressionBombWarning):
        cause = f"'{excerpt(path.name)}' is not a picture that can be read, or is too large."
        raise Refusal(cause, "Save it as PNG or JPEG, with under 80 million pixels.") from None
    upright.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
    upright.info.clear()
    stream = io.BytesIO()
    upright.save(stream, "JPEG" if is_photo else "PNG", quality=90)
    return stream.getvalue()
