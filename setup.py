"""Hand the description and requirements in settings.ini to setuptools."""

from configparser import ConfigParser
from pathlib import Path

from setuptools import setup

# With no default section, [extras] does not inherit the keys of [DEFAULT].
_settings = ConfigParser(default_section="")
_settings.read(Path(__file__).with_name("settings.ini"), encoding="utf-8")
_package = _settings["DEFAULT"]


def _lines(text: str) -> list[str]:
    return text.strip().splitlines()


_extras = {name: _lines(text) for name, text in _settings["extras"].items()}
_everything = sorted({line for lines in _extras.values() for line in lines})

setup(
    description=_package["description"],
    install_requires=_lines(_package["requirements"]),
    extras_require={**_extras, "all": _everything, "dev": _lines(_package["dev_requirements"])},
)
