"""scripts/setup on a mock system, whose compiler finds no header and whose apt only takes notes."""
import os
import subprocess
from pathlib import Path

SETUP = Path(__file__).parents[2] / "scripts" / "setup"


def set_up(folder: Path, conda_prefix: Path) -> tuple[str, str]:
    """What it says, and what it asks of apt."""
    tools, notes = folder / "bin", folder / "notes"
    tools.mkdir()
    notes.touch()
    for name, line in {"cc": "exit 1", "sudo": 'exec "$@"',
                       "apt-get": 'echo "$@" >>"$NOTES"; exit 1'}.items():
        (tools / name).write_text(f"#!/bin/sh\n{line}\n")
        (tools / name).chmod(0o755)
    done = subprocess.run([SETUP], capture_output=True, text=True, env={
        "PATH": f"{tools}:{os.environ['PATH']}", "CONDA_PREFIX": str(conda_prefix),
        "NOTES": str(notes)})
    assert done.returncode == 1
    return done.stderr, notes.read_text()


def test_an_environment_with_the_compiler_keeps_apt_out(tmp_path: Path) -> None:
    said, asked = set_up(tmp_path, conda_prefix=tmp_path)
    assert asked == ""
    assert "libglpk-dev" in said and "conda env update" in said
    assert "libcsv-dev" not in said


def test_an_environment_without_the_compiler_changes_nothing(tmp_path: Path) -> None:
    said, asked = set_up(tmp_path, conda_prefix=tmp_path / "base")
    assert "libglpk-dev" in asked and "libcsv-dev" in asked
    assert "conda env create" in said
