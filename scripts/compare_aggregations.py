"""Score and time each way of aggregating windows, with the network alone, on a run's validation text.

python scripts/compare_aggregations.py +experiment=fr_to_en_finetune data.root=PATH init=MODEL
"""

import sys
import time
from dataclasses import replace

from ocrfix.correction.aggregation import AGGREGATIONS
from ocrfix.correction.export import export
from ocrfix.correction.model import Thresholds, load_model
from ocrfix.evaluation.scoring import Scorer, summarise
from ocrfix.training.config import load_config
from ocrfix.training.sources import Sources

STEPS = (80, 64, 32)


def main() -> None:
    config = load_config(sys.argv[1:])
    model = replace(load_model(config.init or "en"), ranker=None, thresholds=Thresholds())
    assert model.network
    passages = Sources(config.data, config.seed).validation[config.data.target][::3]
    texts = {str(number): passage.document.ocr for number, passage in enumerate(passages)}
    scorers = [Scorer(passage.document) for passage in passages]
    print(
        f"{sum(map(len, texts.values())):,} characters\n| step | aggregation | F1 | improvement | seconds |"
    )
    for step in STEPS:
        for aggregation in AGGREGATIONS:
            layout = replace(model.network.layout, step=step, aggregation=aggregation)
            start = time.process_time()
            submission = export(replace(model, network=replace(model.network, layout=layout)), texts)
            seconds = time.process_time() - start
            score = summarise(
                [s.score(entries) for s, entries in zip(scorers, submission.values(), strict=True)]
            )
            print(f"| {step} | {aggregation} | {score.f1:.3f} | {score.improvement:.1f} % | {seconds:.1f} |")


if __name__ == "__main__":
    main()
