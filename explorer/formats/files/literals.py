"""Lists and dicts as programs hold and print them. They are parsed, and nothing is ever evaluated.

Python's `ast` cannot read a printed array or a name without quotes, and cannot be stopped in a long file.
Every plain value stays text, since a number may be an id.
"""

import json
import re
from collections import Counter
from collections.abc import Iterator
from itertools import chain
from typing import Any, NamedTuple

from explorer.formats.draft import PROGRESS_STEP, Draft, T
from explorer.formats.limits import check_depth, check_length
from explorer.formats.model import ReadError
from explorer.formats.numerals import is_number
from explorer.formats.tables.matrix import is_entry
from explorer.wording import quote

_TOKEN = re.compile(
    r"""(?:\s++|(?:\#|//|%\ ).*+|/\*(?s:.*?)\*/|(?<![^\n])(?:import|from)\ [\w.]++(?:\ (?:as|import)\ .*+)?(?=\r?\n)
          |<class\ '\w++'>|new\ \w++(?:\[\])++)*+
    (?: (?P<numbers>\[(?:[-\d.]++[,\ ]*+){8,}+\])   # a row of a matrix, taken whole for speed
      | (?P<words>\((?:(?!None|null)\w++(?:,\ ?|(?=\))))++\))   # as is a tuple of plain words
      | (?P<mark>[()\[\]{},;:=])
      | (?P<string>"(?:[^"\\\n]++|\\.)*+"|'(?:[^'\\\n]++|\\.)*+'|“[^”\n]*+”|‘[^’\n]*+’)
      | (?P<call>[-A-Za-z_][\w.]*+)\(
      | (?P<word>[^\s()\[\]{},;:=]++)
      | (?P<end>\Z) )""",
    re.X,
)
_TYPED_NAME = re.compile(
    r"^([ \t]*+)[\w<>\[\], ]{0,80}?(\w++)(?:(?:\[\d*+\])++|: [\w\[\], ]++)? *+(?==\s*+(?:[{\[]|new ))", re.M
)
_PROMPT = re.compile(r"^(?:(?:>>>|In \[\d++\]:) [^=\n]*+$|>>> |(?:In |Out)\[\d++\]: ?)", re.M)
_ANGLED = re.compile(r"(?<!\w)[<⟨](\w++, ?\w++(?:, ?[-\d.]++)?)[>⟩]")
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_WRAPPERS = re.compile(
    r"array|matrix|tensor|list|set|tuple|\w*[dD]ict\w*|\w*View|u?int\d*|float\d*|str_?|\w*Graph|DataFrame"
)
_ROW_MAKERS = re.compile(r"(?i:\w*(?:edge|arc|pair|node)\w*)|of|asList")
_BETWEEN = re.compile(r"[-*•.,;:]|\d++\.|Input")  # punctuation, bullets, and the first word of an exercise
_ESCAPE = re.compile(r"\\(u[\da-fA-F]{4}|.)")


class Group(list[Any]):
    """Items in round brackets."""


class Statement(NamedTuple):
    """A value at the top level, and the variable or function that it is given to, if any."""

    name: str
    value: Any


class _Token(NamedTuple):
    kind: str
    text: str
    line: int


def as_code(text: str) -> str:
    """The text without a prompt's lines, and with the brackets of a textbook or of LaTeX as a program has them."""
    top, rest = _PROMPT.sub("", text[:2000]), text[2000:]
    if "'" in top or '"' in top:
        return top + rest
    return _ANGLED.sub(r"(\1)", top + rest).replace("\\{", "{").replace("\\}", "}").replace("$", "")


def parse(text: str, draft: Draft) -> list[Statement]:
    """JSON is tried first, because its parser is much the faster."""
    parser = _Parser(draft)
    try:
        value = json.loads(
            text,
            parse_int=parser.counted,
            parse_float=parser.counted,
            parse_constant=str,
            object_pairs_hook=parser.dict,
        )
    except RecursionError:
        raise ReadError("The JSON is nested too deeply.") from None
    except json.JSONDecodeError as error:
        looks_json = re.match(r'[\s\[]*+\{\s*+"', text) and not re.search(r"True|False|None|[('‘“]", text[:2000])
        if looks_json and (not text.rstrip().endswith(("}", "]", ";")) or error.pos >= len(text.rstrip())):
            raise ReadError(f"the JSON is broken or cut short ({error.msg}).", error.lineno) from None
        return parser.statements(as_code(text))
    return [Statement("", value)]


def _tokens(text: str, draft: Draft) -> Iterator[_Token]:
    line, counted_to = 1, 0
    for count, match in enumerate(_TOKEN.finditer(text)):
        kind = match.lastgroup or "end"
        line, counted_to = line + text.count("\n", counted_to, match.start(kind)), match.start(kind)
        if not count % PROGRESS_STEP:
            draft.report(counted_to / (2 * len(text) + 1))
        yield _Token(match[kind] if kind == "mark" else kind, match[kind], line)


def _unescape(match: re.Match[str]) -> str:
    code = match[1]
    return chr(int(code[1:], 16)) if len(code) > 1 else {"n": "\n", "t": "\t"}.get(code, code)


class _Parser:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.values = 0
        self.tokens: Iterator[_Token] = iter(())
        self.next = _Token("end", "", 1)

    def counted(self, value: T) -> T:
        """The JSON parser hands each number and dict through here, which gives the caller a chance to stop it."""
        self.values += 1
        if not self.values % PROGRESS_STEP:
            self.draft.report()
        return value

    def dict(self, pairs: list[tuple[Any, Any]]) -> Any:
        result = self.counted(dict(pairs))
        if len(result) < len(pairs):
            ((repeated, _),) = Counter(key for key, _ in pairs).most_common(1)
            self.draft.note(f"A dict has the key {quote(str(repeated))} more than once. Only its last value counts.")
        return result

    def take(self) -> _Token:
        token = self.next
        self.next = next(self.tokens, token)
        return token

    def fault(self, token: _Token) -> ReadError:
        if token.kind == "end":
            return ReadError("a bracket is never closed; the text may have been cut short.", token.line)
        if token.text == "...":
            return ReadError("“...” stands for entries that were not printed; print or save all of them.", token.line)
        advice = "Only a list or dict of plain values is read, and no code is run."
        return ReadError(f"did not expect {quote(token.text)} here. {advice}", token.line)

    def statements(self, text: str) -> list[Statement]:
        self.tokens = _tokens(_TYPED_NAME.sub(r"\1\2", text[:2000]) + text[2000:], self.draft)
        self.next = next(self.tokens)
        found: list[Statement] = []
        while self.next.kind != "end":
            if _BETWEEN.fullmatch(self.next.text):
                self.take()
            else:
                found.append(self.statement())
                check_length(len(found))
        return found

    def statement(self) -> Statement:
        name = ""
        if self.next.kind == "word":
            word = self.take()
            if self.next.kind not in "=:":
                raise self.fault(word)
            name, _ = word.text, self.take()
        first = self.next
        value = self.value(depth=1)
        if isinstance(value, Group):  # a weight may follow a pair: (a, b): 2
            while self.next.kind in ",:=" and self.next.line == first.line:
                self.take()
            if self.next.line == first.line and is_number(self.next.text):
                value.append(self.take().text)
        return Statement(name or (first.text if first.kind == "call" else ""), value)

    def value(self, depth: int) -> Any:
        token = self.take()
        check_depth(depth, token.line)
        if token.kind in _CLOSERS:
            return self.brackets(token.kind, depth)
        if token.kind == "numbers":
            return token.text[1:-1].replace(",", " ").split()
        if token.kind == "words":
            return Group(token.text[1:-1].replace(",", " ").split())
        if token.kind == "call":
            return self.call(token, depth)
        if token.kind == "string":
            return _ESCAPE.sub(_unescape, token.text[1:-1])
        if token.kind != "word" or token.text in ("...", "for", "*", "+") or token.text[0] in "\"'*":
            raise self.fault(token)
        words = [token.text]
        while depth > 1 and self.next.kind == "word" and not is_entry(words[0]) and self.next.text != "for":
            words.append(self.take().text)  # a name such as New York
            check_length(len(words))
        return None if words in (["None"], ["null"]) else " ".join(words).removeprefix("math.").removeprefix("np.")

    def call(self, token: _Token, depth: int) -> Any:
        function, arguments = token.text.rpartition(".")[2], self.brackets("(", depth)
        if _WRAPPERS.fullmatch(function) or (function.endswith("_from") and depth == 1):
            containers = [value for value in arguments if not isinstance(value, str)]
            return next(iter(containers or arguments), [])
        if depth == 1 or _ROW_MAKERS.fullmatch(function):
            return arguments
        raise self.fault(token._replace(text=f"{token.text}("))

    def brackets(self, opener: str, depth: int) -> Any:
        """A list, a Group or a dict. Semicolons divide the rows of a matrix, and keywords make a dict at the end."""
        rows, pairs = self.items(opener, depth)
        closer = self.take()
        if opener == "(":
            return Group(chain(*rows, [self.dict(pairs)] if pairs else []))
        items = rows[0] if len(rows) == 1 else list(filter(None, rows))
        if pairs and items:
            raise self.fault(closer)
        return self.dict(pairs) if opener == "{" and not items else items

    def items(self, opener: str, depth: int) -> tuple[list[list[Any]], list[tuple[Any, Any]]]:
        """Up to the closing bracket: the rows of plain items, and the items that have a key."""
        rows: list[list[Any]] = [[]]
        pairs = []
        while self.next.kind != _CLOSERS[opener]:
            if self.next.kind in ",;":
                if self.take().kind == ";":
                    rows.append([])
                continue
            first, value = self.next, self.value(depth + 1)
            if self.next.kind not in ":=":
                rows[-1].append(value)
                check_length(len(rows) + len(rows[-1]) - 1)
            elif opener == "[" or (key := _as_key(value)) is None:
                raise self.fault(first)
            else:
                self.take()
                pairs.append((key, self.value(depth + 1)))
        return rows, pairs


def _as_key(value: Any) -> str | tuple[str, ...] | None:
    if isinstance(value, list) and all(isinstance(part, str) for part in value):
        return tuple(value)
    return value if isinstance(value, str) else None
