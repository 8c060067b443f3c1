"""API entries in MyST Markdown, read from a cell's source so that nothing has to be imported."""

import ast
import re

Definition = ast.FunctionDef | ast.ClassDef


def public_definitions(statements: list[ast.stmt]) -> list[Definition]:
    """The functions and classes among `statements` that users may call."""
    return [s for s in statements if isinstance(s, Definition) and not s.name.startswith("_")]


def _decorated(node: Definition, name: str) -> bool:
    return any(name in ast.unparse(decorator) for decorator in node.decorator_list)


def _parameters(function: ast.FunctionDef) -> str:
    return re.sub(r"^(self|cls)(, |$)", "", ast.unparse(function.args))


def _field(node: ast.AnnAssign) -> str:
    kind = node.annotation
    if isinstance(kind, ast.Subscript) and ast.unparse(kind.value) == "Annotated":
        kind = kind.slice.elts[0] if isinstance(kind.slice, ast.Tuple) else kind
    default = f" = {ast.unparse(node.value)}" if node.value else ""
    return f"{ast.unparse(node.target)}: {ast.unparse(kind)}{default}"


def _signature(node: Definition) -> str:
    if isinstance(node, ast.FunctionDef):
        result = f" -> {ast.unparse(node.returns)}" if node.returns else ""
        return f"{node.name}({_parameters(node)}){result}"
    for member in node.body:
        if isinstance(member, ast.FunctionDef) and member.name == "__init__":
            return f"{node.name}({_parameters(member)})"
    bases = [ast.unparse(base) for base in node.bases]
    if _decorated(node, "dataclass") or "NamedTuple" in bases:
        fields = [_field(member) for member in node.body if isinstance(member, ast.AnnAssign)]
        return f"{node.name}({', '.join(fields)})"
    return node.name


def _description(node: Definition) -> str:
    """The docstring, with NumPy-style sections as definition lists."""
    text, *sections = re.split(r"^(\w[\w ]*)\n-{3,}\n", ast.get_docstring(node) or "", flags=re.M)
    for heading, body in zip(sections[::2], sections[1::2], strict=True):
        terms = re.sub(r"^(\S.*)\n {4}", r"\n`\1`\n:   ", body, flags=re.M)
        text += f"\n**{heading}**\n\n{terms}"
    return text


def _directive(kind: str, head: str, body: str, *, fence: int, module: str | None = None) -> str:
    option = f":module: {module}\n" if module else ""
    return f"{'`' * fence}{{py:{kind}}} {head}\n{option}\n{body.strip()}\n{'`' * fence}\n"


def _member(node: Definition) -> str:
    if _decorated(node, "property"):
        return _directive("property", node.name, _description(node), fence=4)
    return _directive("method", _signature(node), _description(node), fence=4)


def entry(node: Definition, module: str) -> str:
    """The signature and docstring of a function, or of a class and its public methods."""
    body = _description(node)
    if _decorated(node, "command"):  # its parameters are flags, which the reference lists
        return _directive("function", f"{node.name}(...)", body, fence=5, module=module)
    if isinstance(node, ast.FunctionDef):
        return _directive("function", _signature(node), body, fence=5, module=module)
    members = [_member(member) for member in public_definitions(node.body)]
    body = "\n\n".join([body, *members])
    return _directive("class", _signature(node), body, fence=5, module=module)
