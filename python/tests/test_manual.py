import re

import pytest

from conftest import CHECKOUT
from models import bowl


@pytest.mark.parametrize("page", ["README.md", "docs/reference/python.md", "python/README.md"])
def test_snippets_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    blocks = re.findall(r"(?ms)^```python\n(.*?)^```$", (CHECKOUT / page).read_text("utf-8"))
    assert blocks
    exec(compile("".join(blocks), page, "exec"), {"simulate": bowl})
