"""API entries in Markdown, read from a cell's source so that nothing has to be imported."""

import ast
import re

from tools.site.api import Definition, PublicName

_LONGEST_ONE_LINE_SIGNATURE = 80  # characters
_SECTION_HEADING = re.compile(r"^(\w[\w ]*)\n-{3,}\n", re.MULTILINE)
_TERM_AND_INDENTED_MEANING = re.compile(r"^(\S.*)\n {4}", re.MULTILINE)
_SECTIONS_OF_PROSE = ("Notes", "References")


def anchor(name: str) -> str:
    """The id of the entry for `name` or `Class.method`. Headings of prose never have this form."""
    return f"api-{name}"


def entry(public: PublicName) -> str:
    """The signature and docstring of a function, or of a class and its public methods."""
    definition = public.definition
    blocks = [
        f"### `{public.name}` {{#{anchor(public.name)}}}",
        f"[`from {public.imported_from} import {public.name}`]{{.remark}}",
        _signature_block(definition),
        _description(definition),
    ]
    for member in definition.body if isinstance(definition, ast.ClassDef) else ():
        if isinstance(member, ast.FunctionDef) and not member.name.startswith("_"):
            full_name = f"{public.name}.{member.name}"
            blocks.append(f"#### `{full_name}` {{#{anchor(full_name)}}}")
            if not _is_decorated(member, "property"):
                blocks.append(_signature_block(member))
            blocks.append(_description(member))
    return "\n\n".join(["::: {.api}", *blocks, ":::"])


def summary(definition: Definition) -> str:
    """The first paragraph of the docstring, on one line."""
    docstring = ast.get_docstring(definition) or ""
    return " ".join(docstring.split("\n\n")[0].split())


def _is_decorated(definition: Definition, name: str) -> bool:
    return any(name in ast.unparse(decorator) for decorator in definition.decorator_list)


def _signature_block(definition: Definition) -> str:
    if isinstance(definition, ast.ClassDef):
        parameters = _constructor_parameters(definition)
        result = ""
    else:
        parameters = _function_parameters(definition)
        result = f" -> {ast.unparse(definition.returns)}" if definition.returns else ""
    signature = f"{definition.name}({', '.join(parameters)}){result}"
    if parameters and len(signature) > _LONGEST_ONE_LINE_SIGNATURE:
        lines = "".join(f"    {parameter},\n" for parameter in parameters)
        signature = f"{definition.name}(\n{lines}){result}"
    return f"```python\n{signature}\n```"


def _parameter(name: str, annotation: ast.expr | None, default: ast.expr | None) -> str:
    typed = f"{name}: {ast.unparse(annotation)}" if annotation else name
    return f"{typed} = {ast.unparse(default)}" if default else typed


def _function_parameters(function: ast.FunctionDef) -> list[str]:
    arguments = function.args
    positional = [*arguments.posonlyargs, *arguments.args]
    no_defaults = [None] * (len(positional) - len(arguments.defaults))
    parameters = [
        _parameter(argument.arg, argument.annotation, default)
        for argument, default in zip(positional, [*no_defaults, *arguments.defaults], strict=True)
        if argument.arg not in ("self", "cls")
    ]
    if arguments.vararg:
        parameters.append(f"*{arguments.vararg.arg}")
    elif arguments.kwonlyargs:
        parameters.append("*")
    for argument, default in zip(arguments.kwonlyargs, arguments.kw_defaults, strict=True):
        parameters.append(_parameter(argument.arg, argument.annotation, default))
    if arguments.kwarg:
        parameters.append(f"**{arguments.kwarg.arg}")
    return parameters


def _constructor_parameters(definition: ast.ClassDef) -> list[str]:
    for member in definition.body:
        if isinstance(member, ast.FunctionDef) and member.name == "__init__":
            return _function_parameters(member)
    bases = [ast.unparse(base) for base in definition.bases]
    if _is_decorated(definition, "dataclass") or "NamedTuple" in bases:
        fields = [member for member in definition.body if isinstance(member, ast.AnnAssign)]
        return [_parameter(ast.unparse(one.target), one.annotation, one.value) for one in fields]
    return ["..."] if bases else []  # those of its base class


def _description(definition: Definition) -> str:
    """The docstring, with its NumPy-style sections as definition lists."""
    text, *sections = _SECTION_HEADING.split(ast.get_docstring(definition) or "")
    for heading, body in zip(sections[::2], sections[1::2], strict=True):
        if heading == "Examples" and ">>>" in body:
            body = f"```python\n{body.strip()}\n```\n"
        elif heading not in _SECTIONS_OF_PROSE:
            body = _TERM_AND_INDENTED_MEANING.sub(_definition_item, body)
        text += f"\n\n**{heading}**\n\n{body}"
    return text


def _definition_item(term: re.Match[str]) -> str:
    return f"\n`{term[1].replace('`', '')}`\n:   "
