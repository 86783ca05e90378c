import sys
from pathlib import Path

import click

from ruleengine.cli import options


@click.command("serve")
@click.argument("folder", type=options.FILE, default=".")
@click.option("--port", type=click.IntRange(0, 65535), default=0, help="By default, any free one.")
@click.option("--browser/--no-browser", default=None, help="Open the page; by default, when run from a terminal.")
def command(folder: Path, port: int, browser: bool | None) -> None:
    """Open the workbench in a browser, over a folder of designs and draft editions."""
    import threading
    import webbrowser

    from ruleengine.workbench.server import Server

    server = Server(folder, port)
    click.echo(f"The workbench for {server.bench.folder.root} is at this link. Keep it to yourself.", err=True)
    click.echo(server.link)
    click.echo("Ctrl-C stops it.", err=True)
    if sys.stdout.isatty() if browser is None else browser:
        threading.Thread(target=webbrowser.open, args=[server.link], daemon=True).start()
    server.run()
