"""Train a model, test it and write a report.

  ocrfix train +experiment=fr_to_en_finetune [data.root=PATH] [model=thesis] [logger=wandb]
  ocrfix train +experiment=custom data.root=PATH [init=en] [run_dir=DIR]
  ocrfix train +experiment=new_language data.clean_text=PATH [language=CODE] [init=MODEL] [data.root=PATH]
  ocrfix train +experiment=lexicon data.root=PATH language=de
  ocrfix train --multirun +experiment=custom data.root=PATH model.cells=64,160

The same command run again resumes where it stopped.
"""

import argparse
import json
import re
from dataclasses import asdict
from functools import partial
from pathlib import Path
from typing import Any

from ocrfix.errors import FailedFilesError
from ocrfix.files.shipped import shipped
from ocrfix.text.terminal import printable

_SUMMARY = re.compile(r"^# *(?!@package| )(.*?)(?:\. |\.?$)", re.MULTILINE)  # a comment's first sentence


def _experiments(title: str, config_dir: Path) -> str:
    lines = [f"{title}, for +experiment=NAME:"]
    for path in sorted((config_dir / "experiment").glob("*.yaml")):
        summary = _SUMMARY.search(path.read_text("utf-8-sig", "replace"))
        lines.append(printable(f"  {path.stem:23} {summary[1] if summary else ''}".rstrip()))
    return "\n".join(lines)


class _ConfigDir(argparse.Action):
    """A --help after it lists the folder's experiments too."""

    def __call__(
        self, parser: argparse.ArgumentParser, args: argparse.Namespace, folder: Any, _flag: str | None = None
    ) -> None:
        args.config_dir = folder
        parser.epilog = f"{parser.epilog}\n\n{_experiments('your experiments', folder)}"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("overrides", nargs="*", metavar="SETTING=VALUE", help="in Hydra's notation")
    parser.add_argument(
        "-m", "--multirun", action="store_true", help="a run for each combination of values such as seed=0,1"
    )
    parser.add_argument(
        "-cd",
        "--config-dir",
        type=Path,
        action=_ConfigDir,
        metavar="DIR",
        help="a folder with your own experiment/NAME.yaml or model/NAME.yaml",
    )
    parser.add_argument("-c", "--cfg", choices=["job"], help="print all settings as YAML and stop")
    parser.add_argument("--resolve", action="store_true", help=argparse.SUPPRESS)  # --cfg always does
    parser.add_argument("--show-settings", action="store_true", help="print all settings as JSON and stop")
    parser.epilog = _experiments("experiments", shipped("conf"))
    vars(parser)["parse_known_args"] = partial(_parse_intermixed, parser)


def _parse_intermixed(
    parser: argparse.ArgumentParser, words: list[str], namespace: None
) -> tuple[argparse.Namespace, list[str]]:
    """Settings may stand on both sides of a flag, for which argparse has no way in a subcommand."""
    args, rest = argparse.ArgumentParser.parse_known_args(parser, words, namespace)
    args.overrides = args.overrides + [word for word in rest if not word.startswith("-")]
    return args, [word for word in rest if word.startswith("-")]


def run(args: argparse.Namespace) -> int:
    from omegaconf import OmegaConf

    from ocrfix.training.composing import expand_sweep
    from ocrfix.training.config import load_config

    commands = expand_sweep(args.overrides) if args.multirun else [(args.overrides, {})]
    # Every run's settings are checked before the first one starts.
    runs = [(load_config(overrides, args.config_dir), varied) for overrides, varied in commands]
    if args.cfg:
        print("---\n".join(OmegaConf.to_yaml(asdict(config)) for config, _ in runs), end="")
    elif args.show_settings:
        print("\n".join(json.dumps(asdict(config), indent=2) for config, _ in runs))
    elif args.multirun:
        from ocrfix.training.sweep import run_sweep

        summary, failures = run_sweep(runs)
        if summary:
            print(f"\n{summary}")
        if failures:
            raise FailedFilesError(*failures)
    else:
        from ocrfix.training.run import run as run_training

        if summary := run_training(runs[0][0]):
            print(f"\n{summary}")
    return 0
