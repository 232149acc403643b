"""The command-line program, which the package holds."""
import os
import signal
import sys

from ._runs import PROGRAM


def main() -> None:
    """Become the program."""
    for ignored_by_python in signal.SIGPIPE, signal.SIGXFSZ:
        signal.signal(ignored_by_python, signal.SIG_DFL)
    os.execv(PROGRAM, [PROGRAM, *sys.argv[1:]])


if __name__ == "__main__":
    main()
