"""`python -m cctv_comply` is the same as `cctv-comply`."""

from cctv_comply.cli.main import main

if __name__ == "__main__":
    main()
