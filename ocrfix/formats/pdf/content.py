"""Following a page's drawing instructions, to learn where its text stands and what is painted over it."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import pikepdf
from pikepdf import Matrix

from ocrfix.formats.boxes import Box
from ocrfix.formats.pdf.fonts import Code, Font, load_font
from ocrfix.formats.pdf.geometry import box_of, is_upright, overlap, view_of

INVISIBLE = 3  # the text rendering mode
MAX_FORM_DEPTH = 20
MAX_INSTRUCTIONS = 5_000_000  # on one page; forms that draw each other many times would never end
FONTS_KEPT = 64
NOWHERE = Box(0, 0, -1, -1)
_TEXT_STATE = {
    "Tc": "character_spacing",
    "Tw": "word_spacing",
    "Tz": "scaling",
    "TL": "leading",
    "Ts": "rise",
    "Tr": "mode",
}
_PATH_ENDS = {"f", "F", "f*", "B", "B*", "b", "b*", "S", "s", "n"}
Fonts = dict[tuple[int, int], Font]  # by object number, for the pages of one file


@dataclass
class State:
    """The graphics state, as far as it matters here."""

    matrix: Matrix
    clip: Box  # paint surely reaches what is within it
    font: Font | None = None
    font_name: pikepdf.Name | None = None
    size: float = 0
    character_spacing: float = 0
    word_spacing: float = 0
    scaling: float = 100
    leading: float = 0
    rise: float = 0
    mode: float = 0
    alpha: float = 1
    blends: frozenset[str] = frozenset()  # the settings that let what lies beneath show through

    @property
    def em(self) -> float:
        """Along the baseline, in text space."""
        return self.size * self.scaling / 100


@dataclass(eq=False)
class Stream:
    """The instructions of a page, or of a form as it is drawn once."""

    owner: pikepdf.Object
    resources: pikepdf.Object
    instructions: list[Any]
    caller: "tuple[Stream, int] | None" = None  # the instruction that draws the form


class Glyph(NamedTuple):
    code: Code
    start: float  # along its run's baseline, in text space
    advance: float  # its width and the spacing after it


@dataclass(eq=False)
class Run:
    """The text that one instruction shows."""

    stream: Stream
    at: int
    state: State
    font: Font
    matrix: Matrix  # from text space, with the run's start as origin, to the page as it is shown
    span: int | None  # the instruction that gives the ActualText which stands for it
    covers_before: int  # how many covers were painted before it
    glyphs: list[Glyph] = field(default_factory=list)
    end: float = 0


class PageContent:
    def __init__(self, page: pikepdf.Page, fonts: Fonts) -> None:
        self.runs: list[Run] = []
        self.covers: list[Box] = []  # opaque images and rectangles, in the order of painting
        self.forms: list[tuple[int, int]] = []  # once for each time that one is drawn
        self.fonts, self._count = fonts, 0
        try:
            view, self.size = view_of(page)
            self.draw(page.obj, page.obj.get("/Resources"), State(view, Box(0, 0, *self.size)))
        except (
            ValueError,
            TypeError,
            LookupError,
            AttributeError,
        ):  # an object is not of the kind it must be
            raise pikepdf.PdfError(f"page {page.index + 1} is malformed") from None

    def draw(
        self, owner: Any, resources: Any, state: State, callers: Sequence[tuple[Stream, int]] = ()
    ) -> None:
        stream = Stream(
            owner, resources, pikepdf.parse_content_stream(owner), callers[-1] if callers else None
        )
        self._count += len(stream.instructions) + 1
        if len(callers) > MAX_FORM_DEPTH or self._count > MAX_INSTRUCTIONS:
            raise pikepdf.PdfError("its forms nest too deeply")
        interpreter = _Interpreter(self, stream, state, callers)
        for at, instruction in enumerate(stream.instructions):
            interpreter.follow(at, str(instruction.operator), list(instruction.operands))


class _Interpreter:
    def __init__(
        self, page: PageContent, stream: Stream, state: State, callers: Sequence[tuple[Stream, int]]
    ) -> None:
        self._page, self._stream, self._state, self._callers = page, stream, state, callers
        self._saved: list[State] = []
        self._line = self._position = Matrix()
        self._path: list[Box] = []  # NOWHERE for each part that is no upright rectangle
        self._marks: list[
            tuple[int, bool, bool]
        ] = []  # each open one: if it has ActualText, if it is optional

    def follow(self, at: int, operator: str, operands: list[Any]) -> None:
        state = self._state
        if operator in _TEXT_STATE:
            setattr(state, _TEXT_STATE[operator], float(operands[0]))
        elif operator in ("Tj", "TJ", "'", '"'):
            if operator == '"':
                state.word_spacing, state.character_spacing = map(float, operands[:2])
            if operator in "'\"":
                self._move(0, -state.leading)
            self._show(at, operands[0] if operator == "TJ" else operands[-1:])
        elif operator in ("Td", "TD", "T*"):
            x, y = map(float, operands) if operands else (0, -state.leading)
            state.leading = -y if operator == "TD" else state.leading
            self._move(x, y)
        elif operator in ("BT", "Tm"):
            self._line = self._position = Matrix(*map(float, operands))
        elif operator == "Tf":
            state.font_name, state.size = operands[0], float(operands[1])
            state.font = self._font(self._resource("/Font", operands[0]))
        elif operator in ("BMC", "BDC"):
            has_text = isinstance(operands[-1], pikepdf.Dictionary) and "/ActualText" in operands[-1]
            self._marks.append((at, has_text, operands[0] == "/OC"))
        elif operator == "EMC":
            del self._marks[-1:]
        else:
            self._follow_graphics(at, operator, operands)

    def _follow_graphics(self, at: int, operator: str, operands: list[Any]) -> None:
        state = self._state
        if operator == "q":
            self._saved.append(replace(state))
        elif operator == "Q" and self._saved:
            self._state = self._saved.pop()
        elif operator == "cm":
            state.matrix = Matrix(*map(float, operands)) @ state.matrix
        elif operator == "gs":
            self._set(self._resource("/ExtGState", operands[0]) or {})
        elif operator in ("cs", "scn", "g", "rg", "k"):
            is_pattern = operator == "scn" and isinstance(operands[-1], pikepdf.Name)
            state.blends = state.blends | {"pattern"} if is_pattern else state.blends - {"pattern"}
        elif operator == "re":
            x, y, width, height = map(float, operands)
            self._path.append(self._upright_box(x, y, x + width, y + height))
        elif operator == "m":
            self._path.append(NOWHERE)
        elif operator in ("W", "W*"):
            state.clip = overlap(state.clip, self._path[0]) if len(self._path) == 1 else NOWHERE
        elif operator in _PATH_ENDS:
            if operator[0] in "fFBb" and len(self._path) == 1:
                self._cover(self._path[0])
            self._path = []
        elif operator == "Do" and (drawn := self._resource("/XObject", operands[0])) is not None:
            self._draw(at, drawn)

    def _resource(self, kind: str, name: pikepdf.Name) -> Any:
        resources: Any = self._stream.resources
        return resources.get(kind, {}).get(name) if resources is not None else None

    def _font(self, font: Any) -> Font | None:
        if font is None or not font.is_indirect:
            return None if font is None else load_font(font)
        fonts = self._page.fonts
        if font.objgen not in fonts:
            if len(fonts) >= FONTS_KEPT:
                fonts.clear()
            fonts[font.objgen] = load_font(font)
        return fonts[font.objgen]

    def _set(self, settings: Any) -> None:
        state = self._state
        state.alpha = float(settings.get("/ca", state.alpha))
        for key, plain in (("/BM", "/Normal"), ("/SMask", "/None")):
            if key in settings:
                state.blends = state.blends - {key} if settings[key] == plain else state.blends | {key}
        if "/Font" in settings:
            state.font, state.size = self._font(settings["/Font"][0]), float(settings["/Font"][1])
            state.font_name = None

    def _upright_box(self, *corners: Any) -> Box:
        return box_of(self._state.matrix, corners) if is_upright(self._state.matrix) else NOWHERE

    def _is_optional(self) -> bool:
        return any(is_optional for *_, is_optional in self._marks)

    def _cover(self, box: Box) -> None:
        if self._state.alpha == 1 and not self._state.blends and not self._is_optional():
            self._page.covers.append(overlap(box, self._state.clip))

    def _draw(self, at: int, drawn: Any) -> None:
        if drawn.get("/Subtype") == "/Image":
            if not any(key in drawn for key in ("/Mask", "/SMask", "/OC")) and not any(
                drawn.get(key) for key in ("/ImageMask", "/SMaskInData")
            ):
                self._cover(self._upright_box(0, 0, 1, 1))
        elif drawn.get("/Subtype") == "/Form":
            matrix = Matrix(*map(float, drawn.get("/Matrix", ()))) @ self._state.matrix
            may_cover = (
                is_upright(matrix) and "/BBox" in drawn and "/OC" not in drawn and not self._is_optional()
            )
            clip = overlap(self._state.clip, box_of(matrix, drawn["/BBox"])) if may_cover else NOWHERE
            self._page.forms.append(drawn.objgen)
            resources = drawn.get("/Resources", self._stream.resources)
            self._page.draw(
                drawn,
                resources,
                replace(self._state, matrix=matrix, clip=clip),
                [*self._callers, (self._stream, at)],
            )

    def _move(self, x: float, y: float) -> None:
        self._line = self._position = Matrix(1, 0, 0, 1, x, y) @ self._line

    def _show(self, at: int, items: Any) -> None:
        state = replace(self._state)
        if not state.font:  # viewers show nothing either
            return
        span = next((mark for mark, has_text, _ in self._marks if has_text), None)
        matrix = Matrix(1, 0, 0, 1, 0, state.rise) @ self._position @ state.matrix
        run = Run(self._stream, at, state, state.font, matrix, span, len(self._page.covers))
        for item in items:
            if not isinstance(item, pikepdf.String):
                run.end -= float(item) / 1000 * state.em
                continue
            for code in state.font.decode(bytes(item)):
                spacing = state.character_spacing + state.word_spacing * (code.raw == b" ")
                run.glyphs.append(Glyph(code, run.end, code.width * state.em + spacing * state.scaling / 100))
                run.end += run.glyphs[-1].advance
        self._position = Matrix(1, 0, 0, 1, run.end, 0) @ self._position
        if run.glyphs:
            self._page.runs.append(run)
