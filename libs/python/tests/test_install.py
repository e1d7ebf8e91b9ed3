"""The package as a user gets it, outside the checkout and with no registry."""

import os
import shutil
import subprocess
import sys

import nbclient
import nbformat
import pytest
from conftest import LIGHT, ROOT

PLAN = f"""
import pathlib, sys, kessler
package = pathlib.Path(kessler.__file__).parent
assert package.is_relative_to(sys.prefix) and (package / "py.typed").exists(), package
k = kessler.connect()
two = k.generate_catalogue(2, seed=26)
print(k.plan(two, rules="kessler", must_remove=[0, 1], **{LIGHT}).wait().removed, "removed")
"""


def run(*command, cwd):
    done = subprocess.run(command, cwd=cwd, capture_output=True, text=True, timeout=600)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def pip(python, action, *arguments, cwd):
    run(python, "-m", "pip", action, "--no-index", "--no-build-isolation", "--no-cache-dir", *arguments, cwd=cwd)


def wheel(clone):
    pip(sys.executable, "wheel", "--no-deps", "./libs/python", cwd=clone)
    [built] = clone.glob("kessler-*.whl")
    return built


def git_url(clone):
    run("git", "init", cwd=clone)
    run("git", "add", ".", cwd=clone)
    run("git", "-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "-m", "All", cwd=clone)
    return f"git+{clone.as_uri()}#subdirectory=libs/python"


@pytest.mark.parametrize("source", [wheel, git_url])
def test_an_installed_package_runs_a_plan(stack, source, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "libs/python", tmp_path / "clone/libs/python", ignore=shutil.ignore_patterns("target"))
    run(sys.executable, "-m", "venv", "--without-pip", "--system-site-packages", "own", cwd=tmp_path)
    # In a virtual environment the libraries are not the system's.
    [site] = tmp_path.glob("own/lib/*/site-packages")
    (site / "libraries.pth").write_text(os.path.dirname(pytest.__path__[0]))
    python = tmp_path / "own/bin/python"
    pip(python, "install", source(tmp_path / "clone"), cwd=tmp_path)
    monkeypatch.setenv("KESSLER_URL", stack["url"])

    assert run(python, "-c", PLAN, cwd=tmp_path) == "2 removed\n"


def test_the_notebook_runs_to_its_workbooks(stack, tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(ROOT / "libs/python/src"))
    notebook = nbformat.read(ROOT / "examples/06-trade-study.ipynb", as_version=4)
    notebook.cells.append(
        nbformat.v4.new_code_cell(
            "assert ranking['fragment_years'].is_monotonic_decreasing and ranking['fragment_years'][1] > 0\n"
            "assert list(chemical.front['launches']) == [1, 2]\n"
            "assert chemical.front['removed_fragment_years'].iloc[-1] == chemical.data['removedFragmentYears']\n"
            "assert (comparison.loc['share_of_risk'] > 0).all()\n"
            "assert k.validate(OUT / 'chemical')"
        )
    )

    nbclient.execute(notebook, cwd=tmp_path, timeout=600)

    shown = "".join(
        output.get("data", {}).get("text/html", "") for cell in notebook.cells for output in cell.get("outputs", [])
    )
    assert "of the collision risk, with 2 launches" in shown
    assert len(list(tmp_path.glob("out/example-06/*/campaign.xlsx"))) == 2
