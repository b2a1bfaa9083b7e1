"""The flags that say how a file is read."""

import argparse

from explorer.formats import FORMATS


def add_reading_flags(command: argparse.ArgumentParser) -> None:
    add = command.add_argument_group("reading").add_argument
    add("--format", choices=list(FORMATS), help="default: told from the content")
    add("--weight", metavar="NAME|none", help="the column or attribute that holds the weights")
    add("--source", metavar="NAME", help="the column where arcs start")
    add("--target", metavar="NAME", help="the column where arcs end")
    add("--encoding", metavar="NAME", help="such as utf-8 or cp1250")
    add("--header", action=argparse.BooleanOptionalAction, help="whether the first row names the columns")
    add("--tidy", action=argparse.BooleanOptionalAction, help="merge spellings, drop remarks and split lists in names")
