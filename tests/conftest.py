"""Chromium, and the built book served under a sub-path as GitHub Pages serves it."""

import os
import shutil
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from threading import Thread

import pytest
from playwright.sync_api import sync_playwright

SITE = Path(__file__).parent.parent / "_build" / "html"
SUB_PATH = "jointsym"
NO_BACKGROUND_REQUESTS = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-domain-reliability",
    "--disable-sync",
    "--no-pings",
]


def unavailable(reason):
    """Skip the test, except in CI, where nothing may be missing."""
    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


# The module scope ends Playwright's event loop before a notebook's kernel needs its own.
@pytest.fixture(scope="module")
def browser():
    """Chromium under Playwright: the program that $CHROMIUM names, or else the one on PATH."""
    names = (
        [os.environ["CHROMIUM"]] if os.environ.get("CHROMIUM") else ["chromium", "chromium-browser"]
    )
    program = next(filter(None, map(shutil.which, names)), None)
    if program is None:
        unavailable(f"needs Chromium, and {names[0]} was not found: install it, or set CHROMIUM")
    with sync_playwright() as playwright:
        options = [*NO_BACKGROUND_REQUESTS, "--disable-gpu"]  # an emulated GPU only costs time
        chromium = playwright.chromium.launch(executable_path=program, args=options)
        yield chromium
        chromium.close()


class QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


@pytest.fixture(scope="session")
def site_url(tmp_path_factory):
    """The address of the built book, ending in a slash. Nothing is served outside it."""
    if not (SITE / "index.html").exists():
        unavailable("needs the built book: run `make book`")
    root = tmp_path_factory.mktemp("site")
    (root / SUB_PATH).symlink_to(SITE, target_is_directory=True)
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(QuietHandler, directory=root)) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/{SUB_PATH}/"
        server.shutdown()
