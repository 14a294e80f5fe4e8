import os

import pytest

from jointsym.ces_panel.fem.engine import from_extra


@pytest.fixture(scope="session")
def engine():
    """Skip a test that needs the fem extra, except in CI, where nothing may be missing."""
    try:
        for module in ("openseespy.opensees", "meshio", "tqdm"):
            from_extra(module)
    except ImportError as error:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(str(error))
