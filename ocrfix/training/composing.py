"""From a command line to Hydra's composed settings: paths, the user's own folder, and sweeps."""

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import product
from pathlib import Path

from hydra import compose, initialize_config_dir
from hydra.core.override_parser.overrides_parser import OverridesParser
from hydra.errors import HydraException
from omegaconf import DictConfig, OmegaConf, open_dict
from omegaconf.errors import OmegaConfBaseException
from yaml import YAMLError

from ocrfix.errors import OcrfixError
from ocrfix.files.shipped import shipped

_PATHS = (
    *("name", "init", "run_dir", "data.root", "data.clean_text", "data.rendered", "data.pairs"),
    *("rules.spelling", "rules.substitutions", "words.page_images", "words.word_list", "words.label_font"),
    *("recogniser.page_images", "huggingface.model"),
)
_LISTS_OF_PATHS = (
    *("data.clean_text", "data.borrowed_confusions", "rules.word_lists", "rules.toponyms"),
    *("words.fonts", "words.test_fonts", "recogniser.font_folders"),
)
_FOLDERS = ("hydra.run.dir", "hydra.sweep.dir")  # Hydra's names for run_dir
# Hydra only composes here, so its settings for running a job must keep these values.
_HYDRAS_OWN = {
    "mode": None,
    "job.chdir": None,
    "sweeper.params": None,
    "sweeper._target_": "hydra._internal.core_plugins.basic_sweeper.BasicSweeper",
    "launcher._target_": "hydra._internal.core_plugins.basic_launcher.BasicLauncher",
}
_NOT_HYDRAS = "is not used, as ocrfix starts the runs itself; there are run_dir=DIR and --multirun"


@contextmanager
def in_plain_words() -> Iterator[None]:
    """Hydra's errors as one line."""
    try:
        yield
    except (HydraException, OmegaConfBaseException, YAMLError) as error:
        message = str(error).split("Config search path")[0].split("reference_type")[0].split("object_type")[0]
        if "--multirun" in message:
            message = message.split("\n")[0].removesuffix(" requires --multirun")
            message += (
                ": a run takes one value. Add --multirun to try each, write a list as [a,b], "
                "and put other text with a comma in quotes"
            )
        raise OcrfixError(f"bad setting: {' '.join(message.split())}") from None


def compose_settings(overrides: list[str], config_dir: Path | None) -> DictConfig:
    overrides = [_quote_path(_for_ocrfix(override)) for override in overrides]
    if config_dir:
        overrides.append(f"hydra.searchpath=[{_quoted(f'file://{config_dir.resolve()}', expand=False)}]")
    with initialize_config_dir(str(shipped("conf")), version_base="1.3"):
        settings = compose("config", overrides, return_hydra_config=True)
    with open_dict(settings):
        hydra = settings.pop("hydra")
    for key, value in _HYDRAS_OWN.items():
        if OmegaConf.select(hydra, key) != value:
            raise OcrfixError(f"bad setting: hydra.{key.removesuffix('._target_')} {_NOT_HYDRAS}")
    for part in ("run", "sweep"):
        if not OmegaConf.to_yaml(hydra[part]).startswith(("dir: outputs/${now", "dir: multirun/${now")):
            raise OcrfixError(f"bad setting: hydra.{part}.dir in a file {_NOT_HYDRAS}")
    return settings


def check_config_dir(folder: Path) -> None:
    if not folder.is_dir():
        raise OcrfixError(f"{folder}: no such folder, for --config-dir")
    for path in sorted(folder.glob("*/*.yaml")):
        ours = shipped("conf") / path.relative_to(folder)
        if ours.exists() and not ours.samefile(path):
            raise OcrfixError(f"{path}: would be hidden by ocrfix's own file of that name; rename it")


def expand_sweep(overrides: list[str]) -> list[tuple[list[str], dict[str, str]]]:
    """The overrides of each run of a sweep, and the values that set it apart."""
    with in_plain_words():
        choices = [_choices(_for_ocrfix(override)) for override in overrides]
    runs = []
    for chosen in product(*choices):
        varied = (one.partition("=") for one, some in zip(chosen, choices, strict=True) if len(some) > 1)
        runs.append((list(chosen), {key.lstrip("+"): value for key, _, value in varied}))
    return runs


def _choices(override: str) -> list[str]:
    key, _, value = override.partition("=")
    if key in _PATHS and not value.startswith(("'", '"', "[", "${")):  # as `_quote_path`, past the grammar
        parts = [value] if os.access(Path(value).expanduser(), os.F_OK) else value.split(",")
        return [f"{key}={part}" for part in dict.fromkeys(parts)]
    [parsed] = OverridesParser.create().parse_overrides([_quote_path(override)])
    if not parsed.is_sweep_override():
        return [override]
    if not parsed.is_discrete_sweep() or value.startswith("glob("):
        raise OcrfixError(f"bad setting: {override}: a sweep takes a,b,c or range(START,STOP)")
    return [f"{key}={choice}" for choice in dict.fromkeys(parsed.sweep_string_iterator())]


def _for_ocrfix(override: str) -> str:
    key, _, value = override.partition("=")
    if key in _FOLDERS:
        return f"run_dir={value}"
    if re.match(r"[+~]*hydra[./]", key) and key != "hydra.searchpath":
        raise OcrfixError(f"bad setting: {key} {_NOT_HYDRAS}")
    return override


def _quote_path(override: str) -> str:
    """Hydra's grammar trips over accents, commas and brackets, which paths have."""
    key, _, value = override.partition("=")
    if key not in (*_PATHS, *_LISTS_OF_PATHS) or value == "null" or value.startswith(("'", '"')):
        return override
    # Unlike Path.exists, this does not fail on a list that is too long for a file's name.
    if key in _LISTS_OF_PATHS and value.startswith("[") and not os.access(value, os.F_OK):
        if not value.endswith("]") or re.search(r"""[\[,]\s*['"]""", value):
            return override
        items = filter(None, map(str.strip, value[1:-1].split(",")))
        return f"{key}=[{','.join(map(_quoted, items))}]"
    return f"{key}={_quoted(value)}" if key in _PATHS else override


def _quoted(path: str, *, expand: bool = True) -> str:
    escaped = (str(Path(path).expanduser()) if path and expand else path).replace("'", "\\'")
    return f"'{escaped}'"
