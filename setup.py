"""The build settings that pyproject.toml cannot hold."""

import re
import sys
import sysconfig
from pathlib import Path

from setuptools import setup

if sysconfig.get_config_var("Py_GIL_DISABLED") and sys.version_info[:2] == (3, 13):
    sys.exit(
        "striclcs cannot be built for free-threaded Python 3.13, which cffi does not support. Use "
        "the usual build of Python 3.10 or later, or the free-threaded build of 3.14 or later."
    )

# A free-threaded Python has no limited API, so its wheel serves that version alone.
abi3 = {} if sysconfig.get_config_var("Py_GIL_DISABLED") else {"py_limited_api": "cp310"}
header = Path(__file__).with_name("csrc").joinpath("striclcs.h").read_text(encoding="utf-8")
(version,) = re.findall(r'#define STRICLCS_VERSION "(.*)"', header)

setup(
    version=version,
    setup_requires=["cffi>=1.17"],
    cffi_modules=["build.py:builder"],
    include_package_data=False,  # keeps the C that MANIFEST.in lists out of the wheel
    options={"bdist_wheel": abi3},
)
