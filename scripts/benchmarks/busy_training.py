"""How much slower training is beside one busy process, with ocrfix's threads and with spinning ones.

python scripts/benchmarks/busy_training.py

Only the network's steps are timed: they are most of a real run, and the part that has several threads.
"""

import argparse
import os
import subprocess
import sys
import time

WARM_UP = 2  # steps
BUSY = "import time\nend = time.time() + 120\nwhile time.time() < end: pass"  # it ends even if this is killed


def steps_a_second(seconds: float) -> None:
    """Print the rate alone and beside a busy process, for the network and batches of a custom run."""
    import ocrfix.training  # noqa: F401  (it must come before torch, as it does in `ocrfix train`)

    # isort: split
    import torch

    from ocrfix.networks.editor import Editor
    from ocrfix.parallel import core_count, keep_freed_memory
    from ocrfix.training.config import load_config

    keep_freed_memory(of_any_size=True)
    torch.set_num_threads(min(torch.get_num_threads(), core_count()))
    model = load_config(["+experiment=custom"]).model
    network = Editor(100, model.labels, model.embedding, model.cells)
    optimizer = torch.optim.Adam(network.parameters())
    windows = torch.ones(model.batch_size, model.window, 4, dtype=torch.long)

    def step() -> None:
        optimizer.zero_grad()
        classes, wrong = network(windows)
        (classes.logsumexp(-1).mean() + wrong.square().mean()).backward()
        optimizer.step()

    def rate() -> float:
        steps, start = 0, time.perf_counter()
        while (elapsed := time.perf_counter() - start) < seconds:
            step()
            steps += 1
        return steps / elapsed

    for _ in range(WARM_UP):
        step()
    alone = rate()
    with subprocess.Popen([sys.executable, "-c", BUSY]) as busy:
        try:
            print(torch.get_num_threads(), alone, rate())
        finally:
            busy.kill()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--seconds", type=float, default=15, help="for each of the four measurements")
    parser.add_argument("--child", action="store_true", help=argparse.SUPPRESS)
    args = parser.parse_args()
    if args.child:
        steps_a_second(args.seconds)
        return
    environment = {key: value for key, value in os.environ.items() if not key.startswith("OMP_")}
    # GNU OpenMP's spin count overrides the policy, and this one is its default.
    for name, settings in (("ocrfix", {}), ("spinning threads", {"GOMP_SPINCOUNT": "300000"})):
        command = [sys.executable, __file__, "--child", f"--seconds={args.seconds}"]
        printed = subprocess.check_output(command, env=environment | settings)
        threads, alone, beside = map(float, printed.split())
        print(
            f"{name}, on {threads:.0f} threads: {alone:.2f} steps a second alone, {beside:.2f} beside a busy "
            f"process, which is {alone / beside:.2f} times as long"
        )


if __name__ == "__main__":
    main()
