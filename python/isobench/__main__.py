"""The command-line programs, which the package holds."""
import os
import signal
import sys

from ._runs import CHECKER, PROGRAM


def main(program: str = PROGRAM) -> None:
    """Become the program."""
    for ignored_by_python in signal.SIGPIPE, signal.SIGXFSZ:
        signal.signal(ignored_by_python, signal.SIG_DFL)
    os.execv(program, [program, *sys.argv[1:]])


def check() -> None:
    """Become isobench-check."""
    main(CHECKER)


if __name__ == "__main__":
    main()
