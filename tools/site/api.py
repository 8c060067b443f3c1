"""Which definitions are public, and where users import them from. The `__init__` files decide."""

import ast
from dataclasses import dataclass
from pathlib import Path

from tools.notebook import Notebook
from tools.site import PACKAGE

Definition = ast.FunctionDef | ast.ClassDef


@dataclass(frozen=True)
class PublicName:
    definition: Definition
    imported_from: str  # such as `loadforecast_nb.metrics`
    notebook: Path  # where it is defined

    @property
    def name(self) -> str:
        return self.definition.name


def listed_imports() -> dict[str, str]:
    """The package that lists each `module:name`, and each module that is public as a whole."""
    packages: dict[str, str] = {}
    # The root comes last, so that its shorter path wins.
    for init in [*sorted(PACKAGE.glob("*/__init__.py")), PACKAGE / "__init__.py"]:
        folders = init.parent.relative_to(PACKAGE).parts
        package = ".".join([PACKAGE.name, *folders])
        for block in ast.parse(init.read_text("utf-8")).body:
            for statement in block.body if isinstance(block, ast.If) else ():
                if isinstance(statement, ast.ImportFrom):
                    packages |= dict.fromkeys(_imported_paths(statement, folders), package)
    return packages


def _imported_paths(statement: ast.ImportFrom, folders: tuple[str, ...]) -> list[str]:
    if statement.module is None:  # from . import module
        return [".".join([*folders, alias.name]) for alias in statement.names]
    module = ".".join([*folders, statement.module])
    return [f"{module}:{alias.name}" for alias in statement.names]


def definitions(source: str) -> list[Definition]:
    return [statement for statement in ast.parse(source).body if isinstance(statement, Definition)]


def public_names(notebook: Notebook, listed: dict[str, str]) -> list[PublicName]:
    """The public functions and classes that a notebook defines. `listed` is `listed_imports()`."""
    names = []
    for cell in notebook.cells:
        for definition in definitions(cell.source) if "export" in cell.directives else ():
            path = f"{notebook.module}:{definition.name}"
            if path in listed:
                names.append(PublicName(definition, listed[path], notebook.path))
            elif notebook.module in listed and not definition.name.startswith("_"):
                module = f"{PACKAGE.name}.{notebook.module}"
                names.append(PublicName(definition, module, notebook.path))
    return names
