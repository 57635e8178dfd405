"""A review server in its own process."""

import json
import subprocess
import sys
import urllib.request
from contextlib import contextmanager


@contextmanager
def review_server(*arguments):
    """Yields the process and its address."""
    command = [sys.executable, "-m", "ocrfix", "review", *map(str, arguments), "-m", "en", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield process, process.stdout.readline().strip()
        finally:
            process.kill()


def ask(address, path, **body):
    content = json.dumps(body).encode() if body else None
    request = urllib.request.Request(f"{address}api/{path}", content, {"Content-Type": "application/json"})
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request, timeout=60) as response:
        return json.load(response)
