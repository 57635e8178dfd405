"""Random files in each layout format, with text at mixed levels, nesting, and a stated reading order."""

from itertools import count

LETTERS = "abcdefghiklmnoprstuwé&<'"


def escape(text):
    return text.replace("&", "&amp;").replace("<", "&lt;")


class Layout:
    """`blocks` is the text in reading order: blocks of lines of words, no two alike."""

    def __init__(self, rng):
        self.rng, self._numbers = rng, count(100)
        self.blocks = [[self._words() for _ in range(rng.randint(1, 3))] for _ in range(rng.randint(1, 4))]
        self.words = [word for block in self.blocks for line in block for word in line]

    def _words(self):
        stems = (
            "".join(self.rng.choices(LETTERS, k=self.rng.randint(2, 5)))
            for _ in range(self.rng.randint(1, 4))
        )
        return [f"{stem}{next(self._numbers)}" for stem in stems]

    def maybe(self, text="yes"):
        return text if self.rng.random() < 0.5 else ""

    def shuffled(self, parts):
        return "".join(self.rng.sample(parts, len(parts)))

    def name(self):
        return f"e{next(self._numbers)}"

    def alto(self):
        def string(word, at):
            glyphs = "".join(f'<Glyph ID="{self.name()}" CONTENT="{escape(c)}" GC="0.5"/>' for c in word)
            box = f'HPOS="{100 * at}" VPOS="0" WIDTH="90" HEIGHT="9"'
            return f'<String ID="{self.name()}" CONTENT="{escape(word)}" {box} WC="0.5" CC="{"5" * len(word)}">{self.maybe(glyphs)}</String>'

        is_chain, blocks = self.maybe(), []
        for n, block in enumerate(self.blocks):
            lines = "".join(
                f'<TextLine ID="{self.name()}">{"<SP/>".join(map(string, line, count()))}</TextLine>'
                for line in block
            )
            following = f' IDNEXT="b{n + 1}"' if is_chain and n + 1 < len(self.blocks) else ""
            written = f'<TextBlock ID="b{n}"{following}>{lines}</TextBlock>'
            blocks.append(self.maybe(f'<ComposedBlock ID="c{n}">{written}</ComposedBlock>') or written)
        references = "".join(f'<ElementRef ID="r{n}" REF="b{n}"/>' for n in range(len(blocks)))
        order = (
            ""
            if is_chain
            else f'<ReadingOrder><OrderedGroup ID="g">{references}</OrderedGroup></ReadingOrder>'
        )
        return f"<alto><Description/>{order}<Layout><Page>{self.shuffled(blocks)}</Page></Layout></alto>"

    def page(self):
        def part(tag, text, inside="", more=""):
            reading = f'<TextEquiv conf="0.5"><Unicode>{escape(text)}</Unicode></TextEquiv>' if text else ""
            return f'<{tag} id="{self.name()}"{more}><Coords points="0,0 90,9"/>{inside}{reading}</{tag}>'

        def word(text, at):
            glyphs = self.maybe("".join(part("Glyph", c) for c in text))
            return part(
                "Word",
                self.maybe(text) if glyphs else text,
                glyphs,
                f' custom="readingOrder {{index:{at};}}"',
            )

        def line(words, at, is_blank):
            kept = self.rng.choice([0, len(words), len(words), len(words) - 1]) * (not is_blank)
            text = "" if is_blank or (kept == len(words) and self.maybe()) else " ".join(words)
            tag = (
                f' custom="person {{offset:{len(text) - len(words[-1])}; length:{len(words[-1])};}}"'
                if text
                else ""
            )
            return part("TextLine", text, "".join(map(word, words[:kept], count())), f' index="{at}"{tag}')

        regions, order = [], ""
        for n, block in enumerate(self.blocks):
            text = self.maybe(self.rng.choice("\n ").join(map(" ".join, block)))
            lines = [line(words, at, text and self.rng.random() < 0.2) for at, words in enumerate(block)]
            region = part("TextRegion", text, self.shuffled(lines))
            regions.append(self.maybe(part("TextRegion", self.maybe(text), region)) or region)
            order += f'<RegionRefIndexed index="{n}" regionRef="{regions[-1].split(chr(34))[1]}"/>'
        namespace = (
            f"http://schema.primaresearch.org/PAGE/gts/pagecontent/{self.rng.choice([2013, 2019])}-07-15"
        )
        return f'<PcGts xmlns="{namespace}"><Metadata/><Page><ReadingOrder><OrderedGroup>{order}</OrderedGroup></ReadingOrder>{self.shuffled(regions)}</Page></PcGts>'

    def hocr(self):
        def spans(text):
            return "".join(
                f'<span class="ocrx_cinfo" title="x_bboxes 0 0 9 9; x_conf 50">{escape(c)}</span>'
                for c in text
            )

        def boxes(text):
            return f'title="bbox 0 0 90 9; x_wconf 50; x_bboxes{" 0 0 9 9" * len(text)}; x_confs{" 50" * len(text)}"'

        def word(text):
            inside = self.rng.choice([escape(text), spans(text), f"<b>{escape(text)}</b>"])
            written = f'<span class="ocrx_word" id="{self.name()}" {boxes(text)}>{inside}</span>'
            return self.rng.choice([written, written, f"<i>{written}</i>", escape(text)])

        def line(words):
            text = " ".join(words)
            inside = self.rng.choice(
                [" ".join(map(word, words))] * 3 + [spans(text), " " + " ".join(map(spans, words))]
            )
            return f'<span class="ocr_line" id="{self.name()}" {boxes(text)}>{inside}</span>\n'

        blocks = self.shuffled(
            [
                f'<p class="ocr_par" id="{self.name()}" title="order {n}">{"".join(map(line, block))}</p>'
                for n, block in enumerate(self.blocks)
            ]
        )
        return f'<html><head/><body><div class="ocr_page">{blocks}</div></body></html>'

    def abbyy(self):
        def line(words):
            text = " ".join(words)
            characters = "".join(
                f'<charParams l="0" t="0" r="9" b="9" charConfidence="50" wordFirst="{int(before == " ")}">{escape(c)}</charParams>'
                for before, c in zip(f" {text}", text, strict=False)
            )
            return f"<line><formatting>{self.maybe(characters) or escape(text)}</formatting></line>"

        return (
            "<document>"
            + "".join(f"<block>{''.join(map(line, block))}</block>" for block in self.blocks)
            + "</document>"
        )

    def djvu(self):
        def word(text):
            inside = self.maybe("".join(f"<CHARACTER>{escape(c)}</CHARACTER>" for c in text)) or escape(text)
            return self.rng.choice(
                [f'<WORD coords="0,9,90,0,8" x-confidence="50">{inside}</WORD>'] * 3 + [escape(text)]
            )

        blocks = (
            "".join(f"<LINE>{' '.join(map(word, line))}</LINE>" for line in block) for block in self.blocks
        )
        return f"<DjVuXML><OBJECT><HIDDENTEXT>{''.join(f'<REGION>{block}</REGION>' for block in blocks)}</HIDDENTEXT></OBJECT></DjVuXML>"
