"""The two settings that pyproject.toml cannot hold."""

import sysconfig

from setuptools import setup

# A free-threaded Python has no limited API, so its wheel serves that version alone.
abi3 = {} if sysconfig.get_config_var("Py_GIL_DISABLED") else {"py_limited_api": "cp310"}

setup(cffi_modules=["build.py:builder"], options={"bdist_wheel": abi3})
