"""The HTML matrix in headless Chromium."""

import json
import os
import shutil
import subprocess

import lxml.html
import pytest

from tests.reports.matrix import readers
from tests.reports.matrix.offers import camera, written

MARKUP = '<img src=x onerror="document.title=1"><script>document.title=2</script>'
# The matrix allows no script, so a page around it clicks and measures.
DRIVER = """<pre></pre><iframe src="matrix.html" width="1280" height="900"></iframe><script>
onload = () => {
  const view = frames[0], page = view.document, all = (s, e = page) => [...e.querySelectorAll(s)];
  const shown = s => all(s).filter(e => e.offsetParent);
  const middle = e => { const box = e.getBoundingClientRect(); return box.x + box.width / 2; };
  const seen = {filters: {}, title: page.title, heading: all("#offer-3 h2")[0].innerText};
  seen.fetched = view.performance.getEntriesByType("resource").length;
  seen.active = all("script, img, link, iframe").length;
  seen.overflow = page.documentElement.scrollWidth - page.documentElement.clientWidth;
  const noise = all(".comparison tbody tr")[2];
  seen.limit = middle(all(".limit", noise)[0]);
  seen.marks = all("circle", noise).map(middle);
  seen.fills = all("td[class]", noise).map(e => view.getComputedStyle(e).backgroundColor);
  for (const label of all(".filter label").reverse()) {
    label.click();
    seen.filters[label.innerText.trim()] = ["comparison", "offer", "summary"].map(
      role => shown(`.${role} tbody tr`).map(row => row.cells[0].innerText.trim()));
  }
  document.querySelector("pre").textContent = JSON.stringify(seen);
};
</script>"""


@pytest.fixture(scope="module")
def browse(tmp_path_factory):
    names = ("chromium", "chromium-browser", "google-chrome")
    program = next(filter(None, map(shutil.which, names)), None)
    if program is None and not os.environ.get("CI"):
        pytest.skip("Chromium is not installed")
    assert program, "CI needs Chromium"
    folder = tmp_path_factory.mktemp("browser")
    offers = [
        camera("A"),
        camera("B", signal_to_noise="38 dB", grey_scale=None),
        camera(MARKUP, "", gamma={"value": "0.7/1.0", "quote": "W" * 300}),
    ]
    (folder / "matrix.html").write_bytes(written(offers, "html"))
    (folder / "driver.html").write_text(DRIVER)

    def run(name, action):
        flags = (
            *("--headless", "--no-sandbox", "--disable-gpu", "--disable-dev-shm-usage"),
            *("--disable-background-networking", "--disable-component-update", "--no-first-run"),
            *("--allow-file-access-from-files", f"--user-data-dir={folder / 'profile'}"),
        )
        command = [program, *flags, action, (folder / name).as_uri()]
        return subprocess.run(command, capture_output=True, check=True, timeout=120).stdout

    return run


@pytest.fixture(scope="module")
def seen(browse):
    dumped = browse("driver.html", "--dump-dom").decode()
    return json.loads(lxml.html.fromstring(dumped).findtext(".//pre"))


def test_the_filter_keeps_only_the_checks_of_one_verdict(seen):
    everyone = ["1", "2", "3"]
    assert seen["filters"]["fail (1)"] == [["5.1.2.1.2"], ["5.1.2.1.2"], everyone]
    assert seen["filters"]["not stated (1)"] == [["5.1.2.1.4"], ["5.1.2.1.4"], everyone]
    assert list(map(len, seen["filters"]["pass (25)"])) == [9, 25, 3]
    assert list(map(len, seen["filters"]["all"])) == [9, 27, 3]


def test_the_scale_and_the_colors_show_who_misses_the_limit(seen):
    good, noisy, _ = seen["marks"]
    assert noisy < seen["limit"] < good
    assert seen["fills"][0] == seen["fills"][2] != seen["fills"][1]


def test_the_page_fetches_nothing_runs_nothing_and_fits_its_window(seen):
    assert (seen["fetched"], seen["active"], seen["overflow"]) == (0, 0, 0)
    assert seen["title"] == "Compliance matrix"
    assert MARKUP in seen["heading"]


def test_the_page_prints_across_landscape_pages_without_its_controls(browse, tmp_path):
    browse("matrix.html", f"--print-to-pdf={tmp_path / 'printed.pdf'}")
    pages = readers.pdf_pages((tmp_path / "printed.pdf").read_bytes())
    first, second = next(pages), next(pages)
    assert first.width > first.height
    assert "Show checks" not in first.extract_text()
    assert "Requirement" in second.extract_text()
