"""The `ruleengine` command. Each subcommand is a module of this package, imported only when it is run."""

import gc
import sys
from importlib import import_module

import click

from ruleengine.cli.console import BAD_INPUT, outlive_closed_pipes, tell, use_any_encoding
from ruleengine.model.problems import InputError
from ruleengine.model.version import VERSION

_COMMANDS = (
    *("check", "explain", "compare", "batch", "solve", "sweep", "verify", "serve"),
    *("new", "diff", "prove", "rebase", "revise", "lint", "test", "seal"),
    *("editions", "book", "figure", "ledger", "schema"),
)
_INTERRUPTED = 130


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return import_module(f"ruleengine.cli.{cmd_name}").command if cmd_name in _COMMANDS else None

    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except InputError as error:
            tell(error.problems)
            ctx.exit(BAD_INPUT)
        except OSError as error:
            from ruleengine.report.files import cannot_write, is_disk_full

            if not is_disk_full(error):
                raise
            tell([cannot_write(error, "the output")])
            ctx.exit(BAD_INPUT)
        except KeyboardInterrupt:  # click would exit with 1, which means fail
            click.echo("interrupted", err=True)
            ctx.exit(_INTERRUPTED)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(VERSION, prog_name="ruleengine", message="%(prog)s %(version)s")
def ruleengine() -> None:
    """Check designs against engineering rules that are kept as data, with a clause-referenced trace.

    Exit codes: 0 pass, 1 fail, 2 bad input, 3 referred or incomplete.
    """


def main() -> None:
    outlive_closed_pipes()
    use_any_encoding()
    try:
        ruleengine(prog_name="ruleengine", windows_expand_args=False)  # `shaft[1].yaml` is a name, not a pattern
    except Exception:  # a fault of ours must not exit with 1, which a script would take for a verdict
        import traceback

        traceback.print_exc()
        click.echo("This is a fault in ruleengine, not a verdict. Please report it with the lines above.", err=True)
        sys.exit(70)
    finally:
        gc.freeze()  # spares the collector a last pass over all that is about to go
