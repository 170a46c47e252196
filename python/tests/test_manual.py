import re

import pytest

from conftest import CHECKOUT
from models import bowl

# A snippet, and the output that the page may show below it.
SNIPPET = re.compile(r"(?ms)^```python\n(.*?)^```$(?:\n\n```text output\n(.*?)^```$)?")
PAGES = {
    str(page.relative_to(CHECKOUT)): snippets
    for pattern in ["README.md", "python/README.md", "docs/**/*.md"]
    for page in sorted(CHECKOUT.glob(pattern))
    if (snippets := SNIPPET.findall(page.read_text("utf-8")))
}


def test_the_task_page_is_found():
    assert "docs/tasks/python.md" in PAGES


@pytest.mark.parametrize("page", PAGES)
def test_snippets_run_and_print_what_is_shown(page, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    names = {"simulate": bowl}
    for code, shown in PAGES[page]:
        exec(compile(code, page, "exec"), names)
        printed = capsys.readouterr().out
        if shown:
            assert printed == shown
