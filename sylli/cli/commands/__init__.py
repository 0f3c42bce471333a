"""The subcommands of `sylli`. Each module is named after one, and defines it as `command`."""
