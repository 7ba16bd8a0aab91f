"""The floorfem program, as the package installs it."""

import os
import sys

from ._native import core


def main() -> int:
    return core.main([b"floorfem", *map(os.fsencode, sys.argv[1:])])


if __name__ == "__main__":
    sys.exit(main())
