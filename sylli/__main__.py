"""Lets `python -m sylli` run the `sylli` command."""

from sylli.cli import main

if __name__ == "__main__":
    main()
