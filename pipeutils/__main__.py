"""`python -m pipeutils` is the `pipeutils` command."""

import sys

from pipecourse.cli import main

if __name__ == "__main__":
    sys.exit(main())
