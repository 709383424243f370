"""The options of `striclcs audit`."""

import argparse


def add_audit(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("function", metavar="MODULE:FUNCTION", help="the function to audit")
