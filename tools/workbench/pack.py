"""Packs the WebAssembly engine as sigconform.html and as an npm package. tools/release calls this.

usage: pack.py FOLDER NOTICES, where FOLDER has sigconform.wasm and gets the two files
"""

import base64
import gzip
import hashlib
import json
import re
import shutil
import string
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
GREATEST_PAGE = 8_000_000


def project_version() -> str:
    return str(re.findall(r"project\(sigconform VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[0])


def bundle(entry: str, *options: str) -> str:
    """It is not minified, so that whoever must trust the file can read it."""
    command = [str(HERE / "node_modules/.bin/esbuild"), entry, "--bundle", "--target=es2022", "--log-level=warning"]
    return subprocess.run([*command, *options], cwd=HERE, stdout=subprocess.PIPE, text=True, check=True).stdout


def policy(own_script: str) -> str:
    """The engine's pages are shown in frames, which inherit this. So it must allow their scripts as well as ours."""
    scripts = [own_script, *(path.read_text() for path in sorted((ROOT / "reports/html").glob("*.js")))]
    hashes = [f"'sha256-{base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()}'" for script in scripts]
    return (f"default-src 'none'; script-src 'wasm-unsafe-eval' {' '.join(hashes)}; worker-src blob:; "
            "style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'")


def examples() -> bytes:
    corpus = ROOT / "corpus"
    folders = ("examples/good", "examples/faulty", "campaign")
    paths = [path for folder in folders for path in (corpus / folder).rglob("*")]
    return json.dumps({path.relative_to(corpus).as_posix(): base64.b64encode(path.read_bytes()).decode()
                       for path in sorted(paths) if path.is_file() and path.suffix}).encode()


def write_page(engine: Path, notices: Path, page: Path) -> None:
    script = bundle("page/main.ts")
    parts = {"engine": engine.read_bytes(), "worker": bundle("worker/main.ts").encode(), "examples": examples(),
             "notices": notices.read_bytes()}
    built_in = [f'<script type="application/gzip" id="{name}">'
                f"{base64.b64encode(gzip.compress(content, 6, mtime=0)).decode()}</script>"
                for name, content in parts.items()]
    style = (ROOT / "reports/html/page.css").read_text() + (HERE / "page/workbench.css").read_text()
    page.write_text(string.Template((HERE / "page/page.html").read_text()).substitute(
        policy=policy(script), style=style, version=project_version(), built_in="\n".join(built_in), script=script))
    if page.stat().st_size > GREATEST_PAGE:
        sys.exit(f"{page} has {page.stat().st_size} bytes, and may have at most {GREATEST_PAGE}.")


def write_package(engine: Path, notices: Path, folder: Path) -> None:
    description = json.loads((HERE / "node/manifest.json").read_text()) | {"version": project_version()}
    with tempfile.TemporaryDirectory() as name:
        package = Path(name)
        (package / "package.json").write_text(json.dumps(description, indent=2) + "\n")
        (package / "sigconform.js").write_text("#!/usr/bin/env node\n" + bundle("node/main.ts", "--platform=node"))
        (package / "kit.js").write_text(bundle("node/kit.ts", "--platform=node", "--format=cjs"))
        subprocess.run([HERE / "node_modules/.bin/tsc", "node/kit.ts", "--ignoreConfig", "--declaration", "--noCheck",
                        "--emitDeclarationOnly", "--outDir", package], cwd=HERE, check=True)
        shutil.copyfile(engine, package / "sigconform.wasm")
        shutil.copy(notices, package)
        shutil.copy(ROOT / "README.md", package)
        for part in ("docs", "assertions", "suites", "reports/schemas", "corpus/examples", "corpus/campaign"):
            shutil.copytree(ROOT / part, package / part)
        subprocess.run(["npm", "pack", "--silent", "--pack-destination", folder], cwd=package, check=True,
                       stdout=subprocess.DEVNULL)


def main() -> None:
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    folder, notices = (Path(word).resolve() for word in sys.argv[1:])
    engine = folder / "sigconform.wasm"
    for earlier in folder.glob("sigconform-*.tgz"):
        earlier.unlink()
    write_page(engine, notices, folder / "sigconform.html")
    write_package(engine, notices, folder)


if __name__ == "__main__":
    main()
