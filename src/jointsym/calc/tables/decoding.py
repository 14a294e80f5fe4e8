"""The text of a file, whichever way it was saved."""

from __future__ import annotations

import codecs
import re
from contextlib import suppress

from jointsym.names import quoted

_MARKED = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
# Kana, full-width forms and common kanji, as pairs of bytes that Western text does not have.
_JAPANESE = re.compile(rb"[\x81-\x83][\x40-\xfc]|[\x88-\x98][\x80-\xfc]")
_PERHAPS_JAPANESE = re.compile(rb"(?:[\x88-\x98][@-~]){2}")  # or dashes and curly quotes
_GUESSED = (
    "the file's encoding is uncertain, and it is read as {}; "
    "if its words come out wrong, name its encoding with --encoding"
)


def decoded(data: bytes, encoding: str | None) -> tuple[str, str, list[str]]:
    """The text, its encoding, and a warning if that is a guess."""
    marked = next((name for mark, name in _MARKED.items() if data.startswith(mark)), None)
    if chosen := marked or encoding or _wide(data):
        return _decode(data, chosen), chosen, []
    with suppress(UnicodeDecodeError):
        return data.decode("utf-8"), "utf-8", []
    if (sure := _JAPANESE.search(data)) or _PERHAPS_JAPANESE.search(data):
        with suppress(UnicodeDecodeError):
            return data.decode("cp932"), "cp932", [] if sure else [_GUESSED.format("Shift-JIS")]
    return _decode(data, "cp1252"), "cp1252", [_GUESSED.format("Windows-1252")]


def _wide(data: bytes) -> str | None:
    """UTF-16 without its mark shows in the zero bytes of its digits."""
    even, odd = data[:4096:2].count(0), data[1:4096:2].count(0)
    if max(even, odd) * 8 <= len(data[:4096]):
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def _decode(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except LookupError:
        raise ValueError(f"unknown encoding {quoted(encoding)}: try utf-8 or cp932") from None
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        raise ValueError(
            f"line {line} is not {encoding} text: save the file as UTF-8, "
            "or name its encoding with --encoding"
        ) from None
