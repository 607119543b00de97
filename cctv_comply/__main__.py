"""The start of the process, for `cctv-comply` and for `python -m cctv_comply`."""

import gc
import sys

_ERROR = 2
_INTERRUPTED = 130


def run() -> None:
    # Imports and results leave no cycles, and Python's default looks for them far too often.
    gc.set_threshold(50_000)
    try:
        from cctv_comply.cli.main import main

        main()
    except KeyboardInterrupt:  # while the program was still loading
        sys.exit(_INTERRUPTED)
    except Exception as error:  # such as a broken installation; Python would exit 1
        hint = "Install cctv-comply again. If that does not help, report it in the issue tracker."
        print(f"error: internal error in cctv-comply: {error!a}\n  {hint}", file=sys.stderr)
        sys.exit(_ERROR)
    finally:
        gc.freeze()  # else Python scans every object again as it exits


if __name__ == "__main__":
    run()
