"""What the pictures share: their font, and how they are saved."""

import io
from functools import cache

from PIL import Image, ImageFont

_FONTS = {
    False: ("arial.ttf", "Arial.ttf", "LiberationSans-Regular.ttf", "DejaVuSans.ttf"),
    True: ("arialbd.ttf", "Arial Bold.ttf", "LiberationSans-Bold.ttf", "DejaVuSans-Bold.ttf"),
}
_OTHER_SCRIPTS = (  # as Windows, macOS and Linux name them
    *("msyh.ttc", "simsun.ttc", "malgun.ttf", "Nirmala.ttf", "Nirmala.ttc", "LeelawUI.ttf"),
    *("PingFang.ttc", "Hiragino Sans GB.ttc", "Arial Unicode.ttf"),
    *("NotoSansCJK-Regular.ttc", "wqy-zenhei.ttc", "wqy-microhei.ttc", "DroidSansFallbackFull.ttf", "DejaVuSans.ttf"),
)
_NO_LETTER = "\uffff"  # which every font draws as its empty box
Font = ImageFont.FreeTypeFont | ImageFont.ImageFont


@cache
def font(bold: bool, size: int) -> Font:
    """Pillow brings one of its own, for a machine that has none of these."""
    return next(filter(None, (_installed(name, size) for name in _FONTS[bold])), None) or ImageFont.load_default(size)


@cache
def _installed(name: str, size: int) -> Font | None:
    try:
        return ImageFont.truetype(name, size)
    except OSError:
        return None


def _lacks(own: Font, text: str) -> int:
    """How many of its letters would be empty boxes."""
    box = bytes(own.getmask(_NO_LETTER))
    return sum(bytes(own.getmask(letter)) == box for letter in set(text) if not (letter.isascii() or letter.isspace()))


def font_for(text: str, bold: bool, size: int) -> Font:
    """The usual one, unless another has more of this text's letters."""
    if text.isascii() or not _lacks(font(bold, size), text):
        return font(bold, size)
    others = filter(None, (_installed(name, size) for name in _OTHER_SCRIPTS))
    return min([font(bold, size), *others], key=lambda own: _lacks(own, text))


def fitting_font(text: str, bold: bool, size: int, room: float) -> Font:
    """Smaller where the text would be wider than its room."""
    length = font_for(text, bold, size).getlength(text)
    return font_for(text, bold, size if length <= room else max(int(size * room / length), 1))


def as_png(image: Image.Image) -> bytes:
    stream = io.BytesIO()
    image.save(stream, "PNG", compress_level=3)
    return stream.getvalue()
