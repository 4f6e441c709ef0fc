"""Turns rustdoc's JSON into one line for each promise of a crate's public API.

Each line starts with a public path. An addition that breaks nobody only adds lines. One that does,
such as a variant of an exhaustive enum or a required method of a trait, changes a line.
"""

from syntax import Syntax

# These are unstable, so no program can name them.
UNNAMEABLE_TRAITS = {"Freeze", "StructuralPartialEq"}


class Listing:
    def __init__(self, crates, root, known_paths):
        """A type with several public paths is called by one of `known_paths`, if it has one."""
        self.crates = crates
        self.exports = list(self.members(root, crates[root]["root"], root))
        self.names = {}
        by_preference = lambda export: (export[0] not in known_paths, len(export[0]), export[0])
        for path, crate, item in sorted(self.exports, key=by_preference):
            self.names.setdefault((crate, item["id"]), path)

    def item(self, crate, id):
        return self.crates[crate]["index"][str(id)]

    def origin(self, crate, id):
        """The crate that defines an item, and its id there. None if that crate is not ours."""
        summary = self.crates[crate]["paths"].get(str(id))
        if summary is None or summary["crate_id"] == 0:
            return crate, id
        home = summary["path"][0]
        if summary["kind"] == "proc_derive" and home in self.crates:
            # The table of paths gives a derive macro an id that no item has.
            items = self.crates[home]["index"].values()
            return home, next(item["id"] for item in items if item["name"] == summary["path"][-1])
        for home_id, other in self.crates.get(home, {}).get("paths", {}).items():
            if (other["path"], other["kind"]) == (summary["path"], summary["kind"]):
                return home, int(home_id)
        return None

    def members(self, crate, module, prefix):
        """Each public path below a module, with its item. Re-exports are followed across crates."""
        for id in self.item(crate, module)["inner"]["module"]["items"]:
            home, item = crate, self.item(crate, id)
            name, use = item["name"], item["inner"].get("use")
            if item["visibility"] != "public":
                continue
            if "extern_crate" in item["inner"]:
                home = item["inner"]["extern_crate"]["name"]
                item = self.item(home, self.crates[home]["root"])
            elif use:
                origin = self.origin(crate, use["id"])
                if origin is None:
                    yield f"{prefix}::{use['name']}", crate, item
                    continue
                if use["is_glob"]:
                    yield from self.members(*origin, prefix)
                    continue
                home, name, item = origin[0], use["name"], self.item(*origin)
            yield f"{prefix}::{name}", home, item
            if "module" in item["inner"]:
                yield from self.members(home, item["id"], f"{prefix}::{name}")

    def name(self, crate, reference):
        """What a signature calls a type. Private modules are left out, since they may be renamed."""
        if public := self.names.get(self.origin(crate, reference["id"])):
            return public
        summary = self.crates[crate]["paths"].get(str(reference["id"]))
        path = summary["path"] if summary else reference["path"].split("::")
        if len(path) == 1 or path[0] in self.crates:
            return path[-1]
        if path[0] in ("std", "core", "alloc"):
            is_ambiguous = path[-1] in ("Error", "Result", "Write") and path[1] != "result"
            return f"{path[1]}::{path[-1]}" if is_ambiguous else path[-1]
        return f"{path[0]}::{path[-1]}"

    def lines(self):
        return {line for export in self.exports for line in self.describe(*export)}

    def describe(self, path, crate, item):
        syntax = Syntax(lambda reference: self.name(crate, reference))
        [(kind, inner)] = item["inner"].items()
        children = lambda ids: [self.item(crate, id) for id in ids if id is not None]
        is_open = any("non_exhaustive" in attribute for attribute in item["attrs"])

        if kind in ("struct", "variant"):
            shape, ids, has_private = fields_of(inner["kind"])
            yield f"{path} {kind}{syntax.generics(inner.get('generics'))}"
            if not (is_open or has_private):
                yield f"{path} has exactly the {shape} fields {names_of(children(ids))}"
        elif kind == "enum":
            ids = inner["variants"]
            yield f"{path} enum{syntax.generics(inner['generics'])}"
            if not (is_open or inner["has_stripped_variants"]):
                yield f"{path} has exactly the variants {names_of(children(ids))}"
        elif kind == "trait":
            ids = inner["items"]
            required = [child for child in children(ids) if is_required(child)]
            yield f"{path} trait{syntax.generics(inner['generics'])}: {syntax.bounds(inner['bounds'])}".rstrip(": ")
            yield f"{path} requires exactly {names_of(required)}"
            if inner["is_dyn_compatible"]:
                yield f"{path} is dyn compatible"
        else:
            ids = []
            yield f"{path} {syntax.declaration(kind, inner)}"
            if kind == "function" and inner["header"]["is_const"]:
                yield f"{path} is const"
            for helper in inner["helpers"] if kind == "proc_macro" else []:
                yield f"{path} reads #[{helper}]"

        for child in children(ids):
            yield from self.describe(f"{path}::{child['name']}", crate, child)
        if kind in ("struct", "enum", "trait"):
            for block in children(inner.get("impls") or inner.get("implementations") or []):
                yield from self.describe_impl(path, crate, block["inner"]["impl"], syntax)

    def describe_impl(self, path, crate, block, syntax):
        members = [self.item(crate, id) for id in block["items"]]
        generics, subject = syntax.generics(block["generics"]), syntax.type(block["for"])
        if block["trait"] is None:
            context = f" in impl{generics} for {subject}" if "<" in subject else ""
            for member in members:
                for line in self.describe(f"{path}::{member['name']}", crate, member):
                    yield line + context
            return
        trait = syntax.path(block["trait"])
        # A blanket implementation follows from the others, and a negative one promises nothing.
        if block["blanket_impl"] or block["is_negative"] or trait in UNNAMEABLE_TRAITS:
            return
        types = [(m["name"], m["inner"]["assoc_type"]) for m in members if "assoc_type" in m["inner"]]
        chosen = "".join(f", {name} = {syntax.type(inner['type'])}" for name, inner in types)
        yield f"{path} impl{generics} {trait} for {subject}{chosen}"


def fields_of(kind):
    """The shape of a struct or variant, the ids of its public fields, and whether it has others."""
    if isinstance(kind, str):
        return "unit", [], False
    if "tuple" in kind:
        return "tuple", kind["tuple"], None in kind["tuple"]
    [named] = kind.values()
    return "named", named["fields"], named["has_stripped_fields"]


def is_required(member):
    [(kind, inner)] = member["inner"].items()
    return not inner[{"function": "has_body", "assoc_const": "value", "assoc_type": "type"}[kind]]


def names_of(items):
    return "{" + ", ".join(sorted(item["name"] for item in items)) + "}"
