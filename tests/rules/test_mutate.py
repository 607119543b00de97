import subprocess
import sys

from tests.helpers import ROOT

# In a process of its own, since a mutant stays in the library's cache.
ONE_OF_EACH = """
from tests.rules.mutate import fate, mutants
chosen = {m.change: m for m in mutants() if m.path.name == "color-switchers.yaml"}
print(*sorted(f"{change}: {fate(mutant)}" for change, mutant in chosen.items()), sep=", ")
"""


def test_the_mutation_script_reaches_the_rules():
    out = subprocess.check_output([sys.executable, "-c", ONE_OF_EACH], cwd=ROOT, text=True)
    assert out == "condition: caught, limit: caught, strictness: caught, yes/no: caught\n"
