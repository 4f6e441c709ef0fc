"""Fails if goopt's public API has lost or changed a line of `released.txt`.

With `--print DIRECTORY` it prints the listing of the checkout there instead, which is how
`released.txt` is made at a release. It needs the oldest supported Rust on PATH, because the format
of rustdoc's JSON changes between versions.
"""

import json
import os
import subprocess
import sys
from pathlib import Path

from listing import Listing

# An item is listed under the first of these that has it, so that it cannot move behind a feature.
FEATURE_SETS = {"none": ["--no-default-features"], "default": [], "all": ["--all-features"]}
HERE = Path(__file__).resolve().parent


def cargo(checkout, *arguments):
    variables = os.environ | {"RUSTDOC": str(HERE / "rustdoc"), "RUSTDOCFLAGS": "--cap-lints allow"}
    command = ["cargo", *arguments, "--quiet", "--locked"]
    run = subprocess.run(command, cwd=checkout, env=variables, stdout=subprocess.PIPE)
    if run.returncode:
        sys.exit(f"Failed: {' '.join(command)}")
    return run.stdout.decode()


def document(checkout, flags, directory):
    """The JSON of goopt and of each crate of the project that it could re-export from."""
    tree = cargo(checkout, "tree", "-pgoopt", "-enormal", "--prefix=none", *flags)
    names = sorted({line.split()[0] for line in tree.splitlines() if line.startswith("goopt")})
    cargo(checkout, "doc", "--no-deps", "--lib", *flags, *(f"-p{name}" for name in names))
    crates = {}
    for name in names:
        file = directory / f"{name.replace('-', '_')}.json"
        crates[file.stem] = json.loads(file.read_bytes())
        file.unlink()  # The next set of features must not find this one's file.
    return crates


def listings(checkout, known_paths):
    """The lines of the API, for each set of features."""
    metadata = json.loads(cargo(checkout, "metadata", "--no-deps", "--format-version=1"))
    directory = Path(metadata["target_directory"], "doc")
    found = {
        name: Listing(document(checkout, flags, directory), "goopt", known_paths).lines()
        for name, flags in FEATURE_SETS.items()
    }
    features = next(p["features"] for p in metadata["packages"] if p["name"] == "goopt")
    for name, enabled in features.items():
        lines = [f"feature {name}", *(f"feature {name} enables {f}" for f in enabled if f in features)]
        for listing in found.values():
            listing.update(lines)
    return found


def print_listing(checkout):
    seen = set()
    for name, lines in listings(checkout, set()).items():
        print(f"[{name}]", *sorted(lines - seen), sep="\n")
        seen |= lines


def check():
    text = (HERE / "released.txt").read_text()
    released = [line for line in text.splitlines() if not line.startswith("#")]
    current = listings(".", {line.split()[0] for line in released})
    broken = 0
    for line in released:
        if line.startswith("["):
            features = line.strip("[]")
        elif line not in current[features]:
            broken += 1
            print(f"Released (features: {features}): {line}")
            subject = line.split()[:2]
            for other in sorted(current[features].difference(released)):
                if other.split()[:2] == subject and subject[1] != "impl":
                    print(f"  is now: {other}")
    if broken:
        sys.exit(f"{broken} lines of the released API are gone or changed.")
    print(f"All {len(released) - len(FEATURE_SETS)} lines of the released API are kept.")


match sys.argv[1:]:
    case []:
        check()
    case ["--print", checkout]:
        print_listing(checkout)
    case _:
        sys.exit(__doc__)
