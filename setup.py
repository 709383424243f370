"""The two settings that pyproject.toml cannot hold."""

from setuptools import setup

setup(cffi_modules=["build.py:builder"], options={"bdist_wheel": {"py_limited_api": "cp310"}})
