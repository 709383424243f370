"""The settings that pyproject.toml cannot hold."""

import re
import sysconfig
from pathlib import Path

from setuptools import setup

# A free-threaded Python has no limited API, so its wheel serves that version alone.
abi3 = {} if sysconfig.get_config_var("Py_GIL_DISABLED") else {"py_limited_api": "cp310"}
header = Path(__file__).with_name("csrc").joinpath("striclcs.h").read_text(encoding="utf-8")
(version,) = re.findall(r'#define STRICLCS_VERSION "(.*)"', header)

setup(version=version, cffi_modules=["build.py:builder"], options={"bdist_wheel": abi3})
