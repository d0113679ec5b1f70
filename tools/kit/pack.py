"""Packs the test kit's clients for Java, Python and C#. tools/release calls this.

usage: pack.py FOLDER, where FOLDER has the released programs and their notices, and gets the three files
"""

import re
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
PROGRAMS = ("sigconform-linux-x86_64", "sigconform-linux-aarch64", "sigconform.exe")
NOTICES = "THIRD-PARTY-NOTICES.txt"


def project_version() -> str:
    return str(re.findall(r"project\(sigconform VERSION (\S+)", (HERE.parents[1] / "CMakeLists.txt").read_text())[0])


def add_programs(release: Path, package: Path) -> None:
    (package / "programs").mkdir()
    for name in PROGRAMS:
        if (release / name).exists():
            shutil.copy(release / name, package / "programs")
    shutil.copy(release / NOTICES, package)


def write_jar(release: Path, work: Path) -> None:
    """The sources go in too, so that an editor can show their comments."""
    shutil.copytree(HERE / "java/sigconform", work / "sigconform")
    subprocess.run(["javac", "--release", "8", *work.glob("sigconform/*.java")], check=True)
    add_programs(release, work / "sigconform")
    with zipfile.ZipFile(release / "sigconform.jar", "w", zipfile.ZIP_DEFLATED) as jar:
        jar.writestr("META-INF/MANIFEST.MF", "Manifest-Version: 1.0\nAutomatic-Module-Name: sigconform\n"
                                             f"Implementation-Version: {project_version()}\n")
        for path in sorted(work.rglob("*")):
            jar.write(path, path.relative_to(work))


def write_wheel(release: Path, work: Path) -> None:
    shutil.copytree(HERE / "python", work, dirs_exist_ok=True, ignore=shutil.ignore_patterns("__pycache__"))
    (work / "VERSION").write_text(project_version())
    add_programs(release, work / "sigconform")
    built = subprocess.run([sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", release, work],
                           capture_output=True, text=True)
    if built.returncode != 0:
        sys.exit(built.stdout + built.stderr)


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    release = Path(sys.argv[1]).resolve()
    for write in (write_jar, write_wheel):
        with tempfile.TemporaryDirectory() as work:
            write(release, Path(work))
    shutil.copy(HERE / "csharp/Sigconform.cs", release)


if __name__ == "__main__":
    main()
