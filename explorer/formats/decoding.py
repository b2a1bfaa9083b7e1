"""From bytes to text."""

import codecs
import re

from explorer.formats.draft import Draft
from explorer.formats.model import ReadError
from explorer.wording import quote

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_XML_ENCODING = re.compile(rb"\s*<\?xml[^>]*?encoding\s*=\s*[\"']([\w.-]+)")
_CONTROL = re.compile(rb"[\x00-\x08\x0e-\x19\x1b-\x1f]")
# No sequence that begins with DF counts, since that is also a German "ß" before a closing quotation mark.
_UTF8_CHARACTER = re.compile(rb"[\xc2-\xde][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}")
_LANGUAGE = re.compile(r"[\w+-]*+[ \t]*+(?=[\r\n])")
_BINARY = "The file holds binary data, not a graph in a known format."


def decode(data: bytes, draft: Draft) -> str:
    encoding = draft.options.encoding or _marked_encoding(data)
    text = _decode_as(data, encoding) if encoding else _decode_unmarked(data, draft)
    text = text.lstrip("\ufeff").rstrip("\x00\x1a")
    if "\x00" in text:
        raise ReadError(_BINARY)
    if "```" in text and not draft.is_our_csv:
        text = _unfenced(text, draft)
    if not text.strip():
        raise ReadError("The file is empty.")
    return text if "\n" in text else text.replace("\r", "\n")


def _unfenced(text: str, draft: Draft) -> str:
    """What stands in a Markdown fence, on the lines where it stood. A fence inside a quoted cell or a tag is text."""
    pieces = text.split("```")
    if len(pieces) != 3 or not (language := _LANGUAGE.match(pieces[1])):
        return text
    before, inside, after = pieces
    if before.rpartition("\n")[2].strip() or before.count('"') % 2 or before.lstrip().startswith("<"):
        return text
    if before.strip() or after.strip():
        draft.note("Only the text between the ``` marks was read.")
    return "\n" * before.count("\n") + inside[language.end() :]


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[0:2000:2].count(0), data[1:2000:2].count(0)
    if max(even, odd) > max(min(len(data), 2000) // 8, 4 * min(even, odd)):
        return "utf-16-be" if even > odd else "utf-16-le"
    declared = _XML_ENCODING.match(data[:200])
    # A declaration that can be read as ASCII is not in UTF-16, whatever it says.
    return declared[1].decode() if declared and not declared[1].lower().startswith(b"utf") else None


def _decode_as(data: bytes, encoding: str) -> str:
    try:
        text = data.decode(encoding)
        text.encode()  # refuses the lone surrogates that escape codecs can make
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise ReadError(f"the text is not valid {quote(encoding)}; --encoding chooses another.", line) from None
    except (LookupError, ValueError):
        raise ReadError(f"The encoding {quote(encoding)} is unknown or does not fit the file.") from None
    return text


def _decode_unmarked(data: bytes, draft: Draft) -> str:
    try:
        return data.decode()
    except UnicodeDecodeError as error:
        start = error.start
    if _CONTROL.search(data):
        raise ReadError(_BINARY)
    if _UTF8_CHARACTER.search(data):  # read as Windows-1252, each such character would turn into two or more
        line = data.count(b"\n", 0, start) + 1
        raise ReadError("the text is not UTF-8 here, though parts of it are; mend it or use --encoding.", line)
    text = _decode_as(data, "windows-1252")
    example = text[max(text.rfind("\n", 0, start) + 1, start - 20) : start + 20].splitlines()[0]
    draft.note(f"The text is not UTF-8 and was read as Windows-1252, as in {quote(example)}; --encoding overrules.")
    return text
