"""MkDocs hooks: the reference that is made from the code, and the pages that lie outside docs/."""

import io
import os
import posixpath
import re
from contextlib import redirect_stdout, suppress
from pathlib import Path
from unittest.mock import patch

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files, InclusionLevel
from mkdocs.structure.pages import Page

import ocrfix
from ocrfix.cli import COMMANDS
from ocrfix.cli.dispatch import make_parser

ROOT = Path(__file__).resolve().parents[2]
ELSEWHERE = ("CONTRIBUTING.md", "data/README.md", "ocrfix/**/README.md")
RELATIVE_LINK = re.compile(r"(?<=\]\()(?!\w+:)[^)#\s]+")


def on_files(files: Files, config: MkDocsConfig) -> Files:
    """A page from elsewhere has the same path in the site as in the repository."""
    for path in (path for pattern in ELSEWHERE for path in ROOT.glob(pattern)):
        name = path.relative_to(ROOT).as_posix()
        files.append(
            File.generated(config, name, abs_src_path=str(path), inclusion=InclusionLevel.NOT_IN_NAV)
        )
    return files


def on_page_markdown(markdown: str, page: Page, config: MkDocsConfig, files: Files) -> str:
    markdown = RELATIVE_LINK.sub(lambda link: _within_site(link[0], page.file), markdown)
    for marker, reference in (("<!-- commands -->", command_reference), ("<!-- api -->", api_reference)):
        if marker in markdown:
            markdown = markdown.replace(marker, reference())
    return markdown


def command_reference() -> str:
    parser, sections = make_parser(COMMANDS), []
    for command in COMMANDS:
        with (
            patch.dict(os.environ, COLUMNS="76", NO_COLOR="1"),  # whatever the terminal is like
            redirect_stdout(io.StringIO()) as printed,
            suppress(SystemExit),
        ):
            parser.parse_args([command, "--help"])
        sections.append(f"### ocrfix {command}\n\n```text\n{printed.getvalue()}```")
    return "\n\n".join(sections)


def api_reference() -> str:
    functions_first = sorted((name for name in ocrfix.__all__ if name != "__version__"), key=str.swapcase)
    return "\n\n".join(f"::: ocrfix.{name}" for name in functions_first)


def _within_site(link: str, file: File) -> str:
    """Links are written to work in the repository, where docs/ is one folder among others."""
    folder = posixpath.dirname(file.src_uri)
    target = posixpath.normpath(posixpath.join("" if file.generated_by else "docs", folder, link))
    return posixpath.relpath(target.removeprefix("docs/"), folder or ".")
