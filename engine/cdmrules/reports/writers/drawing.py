"""What the pictures share: their font, and how they are saved."""

import io
from functools import cache

from PIL import Image, ImageFont

_FONTS = {
    False: ("arial.ttf", "Arial.ttf", "LiberationSans-Regular.ttf", "DejaVuSans.ttf"),
    True: ("arialbd.ttf", "Arial Bold.ttf", "LiberationSans-Bold.ttf", "DejaVuSans-Bold.ttf"),
}
Font = ImageFont.FreeTypeFont | ImageFont.ImageFont


@cache
def font(bold: bool, size: int) -> Font:
    """Pillow brings one of its own, for a machine that has none of these."""
    for name in _FONTS[bold]:
        try:
            return ImageFont.truetype(name, size)
        except OSError:
            continue
    return ImageFont.load_default(size)


def fitting_font(text: str, bold: bool, size: int, room: float) -> Font:
    """Smaller where the text would be wider than its room."""
    length = font(bold, size).getlength(text)
    return font(bold, size if length <= room else max(int(size * room / length), 1))


def as_png(image: Image.Image) -> bytes:
    stream = io.BytesIO()
    image.save(stream, "PNG", compress_level=3)
    return stream.getvalue()
