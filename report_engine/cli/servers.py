"""The commands `app` and `preview` serve pages to the user's browser."""

import threading
import time
from pathlib import Path
from typing import Annotated

import typer

from ..inputs.errors import printable
from .parameters import CasePath, LanguageOption, Settings, options_of
from .terminal import tell

Port = Annotated[int, typer.Option("--port", min=0, max=65535, help="Default: a free one.", show_default=False)]
Browser = Annotated[bool, typer.Option("--browser/--no-browser", help="Open the page.")]


def app(
    path: Annotated[
        Path, typer.Argument(metavar="[FOLDER|CASE]", help="A project or a case. Default: this folder.")
    ] = Path(),
    port: Port = 0,
    browser: Browser = True,
) -> None:
    """Size a drive in the browser, with a form in place of YAML.

    \b
    Example:
      report-engine app sizing
    """
    from ..app.server import App
    from ..webserver import serving

    application = App(path)
    with serving(application, port, application.usual_port) as address:
        _announce(address.rstrip("/") + application.first_page, browser)
        tell(printable(f"The project is {application.project.root}. Leave this window open; Ctrl-C ends the app."))
        while True:
            time.sleep(1)


def preview(
    case: CasePath, port: Port = 0, browser: Browser = True, language: LanguageOption = None, settings: Settings = None
) -> None:
    """Show the report in the browser, refreshed on each save.

    \b
    Example:
      report-engine preview table.yaml
    """
    from ..preview.server import preview_of
    from ..preview.watch import Watch
    from ..webserver import serving

    watch = Watch(case, options_of(language, settings))
    with serving(preview_of(watch), port) as address:
        _announce(address, browser)
        tell("Save the case to refresh the page. Ctrl-C ends the preview.")
        watch.follow()


def _announce(address: str, browser: bool) -> None:
    import webbrowser

    typer.echo(address)
    if browser:
        threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
