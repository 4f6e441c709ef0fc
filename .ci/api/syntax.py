"""Writes the types and signatures of rustdoc's JSON much as Rust does.

A form that is not handled here is an error, so that no part of a signature goes unchecked.
"""


class Syntax:
    def __init__(self, name_of):
        """`name_of` gives the name of the type or trait that a path refers to."""
        self.name_of = name_of

    def declaration(self, kind, inner):
        match kind:
            case "function":
                marks = [mark for mark in ("async", "unsafe") if inner["header"][f"is_{mark}"]]
                signature = self.signature(inner["sig"])
                return " ".join([*marks, f"fn{self.generics(inner['generics'])}{signature}"])
            case "constant" | "assoc_const":
                return f"const {self.type(inner['type'])}"
            case "static":
                return f"static {self.type(inner['type'])}"
            case "struct_field":
                return f"field {self.type(inner)}"
            case "type_alias":
                return f"type{self.generics(inner['generics'])} = {self.type(inner['type'])}"
            case "assoc_type":
                return f"type{self.generics(inner['generics'])}: {self.bounds(inner['bounds'])}"
            case "proc_macro":
                return "derive" if inner["kind"] == "derive" else "macro"
            case "use":
                return f"is {inner['source']}"
            case "module" | "macro":
                return kind
        raise ValueError(f"unknown kind of item: {kind}")

    def signature(self, signature):
        # A parameter's name is no promise, but `self` decides how the function is called.
        inputs = [("self: " if name == "self" else "") + self.type(t) for name, t in signature["inputs"]]
        return self.call(inputs, signature["output"])

    def call(self, inputs, output):
        return f"({', '.join(inputs)})" + (f" -> {self.type(output)}" if output else "")

    def type(self, node):
        [(kind, inner)] = node.items()
        match kind:
            case "primitive" | "generic":
                return inner
            case "resolved_path":
                return self.path(inner)
            case "borrowed_ref":
                lifetime = f"{inner['lifetime']} " if inner["lifetime"] else ""
                return f"&{lifetime}{'mut ' if inner['is_mutable'] else ''}{self.type(inner['type'])}"
            case "tuple":
                return f"({', '.join(map(self.type, inner))})"
            case "slice":
                return f"[{self.type(inner)}]"
            case "array":
                return f"[{self.type(inner['type'])}; {inner['len']}]"
            case "impl_trait":
                return f"impl {self.bounds(inner)}"
            case "dyn_trait":
                traits = sorted(self.path(bound["trait"]) for bound in inner["traits"])
                return "dyn " + " + ".join(filter(None, [*traits, inner["lifetime"]]))
            case "function_pointer":
                return f"fn{self.signature(inner['sig'])}"
            case "qualified_path":
                return f"{self.type(inner['self_type'])}::{inner['name']}"
        raise ValueError(f"unknown kind of type: {kind}")

    def path(self, path):
        return self.name_of(path) + self.arguments(path["args"])

    def arguments(self, arguments):
        if not arguments:
            return ""
        if call := arguments.get("parenthesized"):
            return self.call(map(self.type, call["inputs"]), call["output"])
        angled = arguments["angle_bracketed"]
        return angle([*map(self.argument, angled["args"]), *map(self.constraint, angled["constraints"])])

    def argument(self, argument):
        [(kind, inner)] = argument.items()
        return inner if kind == "lifetime" else inner["expr"] if kind == "const" else self.type(inner)

    def constraint(self, constraint):
        name, binding = constraint["name"], constraint["binding"]
        if "equality" in binding:
            return f"{name} = {self.type(binding['equality']['type'])}"
        return f"{name}: {self.bounds(binding['constraint'])}"

    def bounds(self, bounds):
        return " + ".join(sorted(map(self.bound, bounds)))

    def bound(self, bound):
        [(kind, inner)] = bound.items()
        if kind == "outlives":
            return inner
        if kind == "use":
            return f"use<{', '.join(name for captured in inner for name in captured.values())}>"
        return ("?" if inner["modifier"] == "maybe" else "") + self.path(inner["trait"])

    def generics(self, generics):
        """The parameters, with the bounds of the `where` clause merged in."""
        if not generics:
            return ""
        bounds, defaults = {}, {}
        for parameter in generics["params"]:
            name, [(kind, inner)] = parameter["name"], parameter["kind"].items()
            if kind == "lifetime":
                bounds[name] = list(inner["outlives"])
            elif kind == "const":
                bounds[f"const {name}"] = [self.type(inner["type"])]
            elif not inner["is_synthetic"]:  # A synthetic one stands for an `impl Trait` argument.
                bounds[name] = list(map(self.bound, inner["bounds"]))
                if inner["default"]:
                    defaults[name] = f" = {self.type(inner['default'])}"
        for predicate in generics["where_predicates"]:
            if outlives := predicate.get("lifetime_predicate"):
                bounds.setdefault(outlives["lifetime"], []).extend(outlives["outlives"])
            else:
                inner = predicate["bound_predicate"]
                bounds.setdefault(self.type(inner["type"]), []).extend(map(self.bound, inner["bounds"]))
        return angle([
            name + (f": {' + '.join(sorted(its))}" if its else "") + defaults.get(name, "")
            for name, its in bounds.items()
        ])


def angle(parts):
    return f"<{', '.join(parts)}>" if parts else ""
